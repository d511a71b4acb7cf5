import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SourceError } from '../../shared/source-error';
import { suggest } from '../../shared/suggest';
import { lineAt, readJson, readText } from '../compile/read-text';
import { isRecord } from '../server/backend/check';

export const SETTINGS_FILE = 'source.json';
export const FORMATS = ['fathead', 'longtail', 'cheat-sheets', 'table', 'markdown', 'tldr', 'zim'] as const;
export const ROLES = ['title', 'text', 'aliases', 'url', 'image', 'category'] as const;

export type Format = (typeof FORMATS)[number];
export type Role = (typeof ROLES)[number];

/** A source's `source.json`. docs/data.md describes each. */
export interface Settings {
  format?: Format;
  path?: string;
  encoding?: string;
  name?: string;
  triggers?: string[];
  needs_trigger?: boolean;
  full_text?: boolean;
  language?: string;
  threshold?: number;
  every_word?: boolean;
  faq?: boolean;
  synonyms?: string[][];
  columns?: { [role in Role]?: string } & { facts?: string[] };
  url?: string;
  image_hosts?: string[];
  src_name?: string;
  src_domain?: string;
  src_info?: string;
  min_abstract_length?: number;
}

type Rule = [accepts: (value: unknown) => boolean, wanted: string];

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isBetween = (least: number, most: number) => (value: unknown) =>
  typeof value === 'number' && value >= least && value <= most;

function isEncoding(value: unknown): boolean {
  try {
    return Boolean(new TextDecoder(String(value)));
  } catch {
    return false;
  }
}

const isColumn = ([role, column]: [string, unknown]): boolean =>
  role === 'facts' ? isTexts(column) : ROLES.includes(role as Role) && isText(column);

const text: Rule = [isText, 'a text'];
const flag: Rule = [(value) => typeof value === 'boolean', 'true or false'];

const RULES: Record<keyof Settings, Rule> = {
  format: [(value) => FORMATS.includes(value as Format), `one of ${FORMATS.join(', ')}`],
  path: [isText, 'the file or folder that holds the data, such as "terms.csv"'],
  encoding: [isEncoding, 'the name of an encoding, such as "windows-1252"'],
  name: text,
  triggers: [isTexts, 'a list of phrases, such as ["glossary"]'],
  needs_trigger: flag,
  full_text: flag,
  // Any value loaded before this had a meaning.
  language: [() => true, 'a code such as "de"'],
  threshold: [isBetween(0, 1), 'a number from 0 to 1'],
  every_word: flag,
  faq: flag,
  synonyms: [
    (value) => Array.isArray(value) && value.every((group) => isTexts(group) && group.length > 1),
    'a list of groups that mean the same, such as [["holiday", "time off", "PTO"]]',
  ],
  columns: [
    (value) => isRecord(value) && Object.entries(value).every(isColumn),
    `a map such as { "title": "Country" }, with any of ${ROLES.join(', ')}, and a list of facts`,
  ],
  url: [(value) => /^https?:\/\//.test(String(value)), 'an address such as "https://example.org/{id}"'],
  image_hosts: [isTexts, 'a list of hosts'],
  src_name: text,
  src_domain: text,
  src_info: text,
  min_abstract_length: [isBetween(0, Infinity), 'a number of characters'],
};

const KNOWN = Object.keys(RULES);
/** DuckDuckGo's other settings. A copy of its metadata loads, and these have no effect. */
const IGNORED = /^(skip_\w+|source_skip|is_(mediawiki|wikipedia|fanon)|directory)$/;

/** Whether a folder has a `source.json` that is meant for us, even a faulty one. Other tools use the name too. */
export function hasSettings(dir: string): boolean {
  const file = join(dir, SETTINGS_FILE);
  if (!existsSync(file)) return false;
  try {
    const written = readJson(file);
    if (!isRecord(written)) return false;
    const keys = Object.keys(written);
    const ours = keys.filter((key) => IGNORED.test(key) || suggest(key, KNOWN, key.length > 5 ? 2 : 1));
    return 2 * ours.length >= keys.length;
  } catch {
    return true;
  }
}

export function readSettings(dir: string): Settings {
  const file = join(dir, SETTINGS_FILE);
  if (!existsSync(file)) return {};
  const written = readJson(file);
  if (!isRecord(written))
    throw new SourceError(file, 1, 'this must be an object, such as { "name": "FAQ" }.');
  for (const [key, value] of Object.entries(written)) {
    const fault = (reason: string) => {
      const source = readText(file);
      return new SourceError(file, lineAt(source, source.indexOf(`"${key}"`)), reason);
    };
    if (IGNORED.test(key)) continue;
    if (!KNOWN.includes(key)) {
      throw fault(`there is no setting "${key}".${suggest(key, KNOWN, 2) || ` Use: ${KNOWN.join(', ')}.`}`);
    }
    const [accepts, wanted] = RULES[key as keyof Settings];
    if (!accepts(value)) throw fault(`"${key}" must be ${wanted}.`);
  }
  return written;
}
