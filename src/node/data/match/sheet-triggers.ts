import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SourceError } from '../../../shared/source-error';
import { readText } from '../../compile/read-text';
import { isRecord } from '../../server/backend/check';
import type { WordKind } from '../../server/backend/types';
import type { Sheet } from '../entry';
import { keyOf } from '../keys';
import type { Source } from '../source';

const KINDS: WordKind[] = ['start', 'end', 'startend', 'any'];

type Category = { [key in WordKind | 'ignore']?: string[] };

/** The shape of `triggers.yaml`. */
interface Written {
  categories: Record<string, Category>;
  template_map: Record<string, string[]>;
  custom_triggers?: Record<string, { additional_categories?: string[]; triggers?: Category }>;
}

/** For a folder with no `triggers.yaml`. */
const DEFAULTS: Written = {
  categories: {
    default: { startend: ['cheat sheet', 'cheatsheet'] },
    keyboard: {
      startend: ['key bindings', 'keybindings', 'keyboard shortcuts', 'keys', 'shortcuts'],
      ignore: ['default'],
    },
    terminal: { startend: ['characters', 'chars', 'commands', 'symbols'] },
    code: { startend: ['syntax', 'code snippets'] },
    reference: { startend: ['help', 'reference'], ignore: ['quick'] },
    language: {
      startend: ['phrases', 'translations', 'words'],
      ignore: ['basic', 'english to', 'language', 'useful'],
    },
    links: { startend: ['links', 'sites', 'websites'], ignore: ['list', 'list of'] },
  },
  template_map: {
    keyboard: ['default', 'keyboard', 'reference'],
    terminal: ['default', 'terminal'],
    code: ['default', 'code', 'reference'],
    reference: ['default', 'reference'],
    language: ['default', 'language'],
    links: ['default', 'links'],
  },
};

export interface SheetTriggers {
  words: { [kind in WordKind]: string[] };
  /** The sheet's name in a query that a trigger fired for. */
  nameIn(remainder: string, trigger: string): string;
  allows(sheet: Sheet, trigger: string): boolean;
}

const listOf = (value: unknown): string[] => [value ?? []].flat().map((item) => keyOf(String(item)));
/** A trigger also fires as `cheat-sheet` and `cheat sheet?`. */
const lettersOf = (phrase: string): string => phrase.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const hasPhrase = (category: Category | undefined, trigger: string): boolean =>
  KINDS.some((kind) => listOf(category?.[kind]).some((phrase) => lettersOf(phrase) === lettersOf(trigger)));

async function readWritten(file: string): Promise<Written> {
  if (!existsSync(file)) return DEFAULTS;
  const { parseDocument } = await import('yaml');
  const document = parseDocument(readText(file));
  const [fault] = document.errors;
  if (fault)
    throw new SourceError(
      file,
      fault.linePos?.[0].line,
      `broken YAML: ${fault.message.split(' at line')[0]}.`,
    );
  const written: unknown = document.toJS();
  if (isRecord(written) && isRecord(written.categories) && isRecord(written.template_map)) {
    return written as unknown as Written;
  }
  throw new SourceError(
    file,
    1,
    'this needs "categories" and "template_map". Without the file, the usual ones apply.',
  );
}

/** The phrases of `triggers.yaml`, and those of `source.json`, which bring up any sheet. */
export async function readSheetTriggers({ base, settings }: Source): Promise<SheetTriggers> {
  const {
    categories,
    template_map: byLayout,
    custom_triggers: byId,
  } = await readWritten(join(base, 'triggers.yaml'));
  const own: Category = { startend: settings.triggers };
  const all = [
    own,
    ...Object.values(categories),
    ...Object.values(byId ?? {}).map((custom) => custom?.triggers),
  ];
  const phrasesOf = (kind: WordKind) => [...new Set(all.flatMap((category) => listOf(category?.[kind])))];
  const ignoredWith = new Map(
    KINDS.flatMap(phrasesOf).map((phrase) => {
      const ignored = all.flatMap((category) =>
        hasPhrase(category, phrase) ? listOf(category!.ignore) : [],
      );
      return [lettersOf(phrase), ignored.sort((a, b) => b.length - a.length)];
    }),
  );
  return {
    words: Object.fromEntries(KINDS.map((kind) => [kind, phrasesOf(kind)])) as SheetTriggers['words'],
    nameIn(remainder, trigger) {
      const ignored = ignoredWith.get(lettersOf(trigger)) ?? [];
      return ignored
        .reduce((rest, phrase) => rest.replaceAll(` ${phrase} `, ' '), ` ${keyOf(remainder)} `)
        .trim();
    },
    allows({ id, layout }, trigger) {
      const names = [byLayout[layout] ?? [], byId?.[id]?.additional_categories ?? []].flat();
      const allowed = [own, byId?.[id]?.triggers, ...names.map((name) => categories[name])];
      return allowed.some((category) => hasPhrase(category, trigger));
    },
  };
}
