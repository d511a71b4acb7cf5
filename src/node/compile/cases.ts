import { statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { parseExpressionAt, type ArrayExpression, type Literal, type Node, type Property } from 'acorn';
import { suggest } from '../../shared/suggest';
import { readJson, readText } from './read-text';
import { SourceError } from '../../shared/source-error';

/** One entry of a plugin's `cases.json`, with its samples read. */
export interface Case {
  query: string;
  /** The call that the query must give. `null`: the plugin must not answer it. */
  call?: string | null;
  /** The sample that the case names, as written. */
  sample?: string;
  /** The response to the main call: the named sample, else `sample.json` if there is one. */
  response?: unknown;
  /** The responses to follow-up calls, by path prefix. */
  responses: Record<string, unknown>;
  /** Texts that a reader sees. Empty: nothing shows. */
  sees?: string[];
  tiles?: number;
  /** Where the case is written. */
  file: string;
  line: number;
}

type Written = Pick<Case, 'query' | 'call' | 'sample' | 'sees' | 'tiles'> & {
  responses?: Record<string, string>;
};

const MAIN_SAMPLE = 'sample.json';
const SAMPLE_NAME = /(^|[./])sample\.json$/;

const isFile = (path: string): boolean => Boolean(statSync(path, { throwIfNoEntry: false })?.isFile());
const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';
const isCall = (value: unknown): boolean => isText(value) && value.startsWith('/js/spice/');
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const RULES: Record<keyof Written, [accepts: (value: unknown) => boolean, wanted: string]> = {
  query: [isText, 'what a reader types, such as "tides dover"'],
  call: [(value) => value === null || isCall(value), 'a path that starts with /js/spice/, or null for none'],
  sample: [isText, 'the name of a file, such as "sample.json"'],
  responses: [
    (value) => isRecord(value) && Object.entries(value).every(([path, file]) => isCall(path) && isText(file)),
    'a map of paths to files, such as { "/js/spice/tides/more/": "more.sample.json" }',
  ],
  sees: [(value) => Array.isArray(value) && value.every(isText), 'a list of texts, or [] if nothing shows'],
  tiles: [(value) => Number.isInteger(value) && Number(value) >= 0, 'a whole number'],
};

/** The line of a case, or of one of its keys. */
function lineOf(node: Node, key?: string): number {
  const { properties = [] } = node as { properties?: Property[] };
  return (properties.findLast((property) => (property.key as Literal).value === key) ?? node).loc!.start.line;
}

type Fault = (key: string | undefined, reason: string) => SourceError;

function check(entry: unknown, fault: Fault): Written {
  if (!isRecord(entry))
    throw fault(undefined, 'a case must be an object, such as { "query": "tides dover" }.');
  const keys = Object.keys(RULES) as (keyof Written)[];
  const unknown = Object.keys(entry).find((key) => !Object.hasOwn(RULES, key));
  if (unknown !== undefined) {
    const hint = suggest(unknown, keys, 2) || ` The keys are ${keys.join(', ')}.`;
    throw fault(unknown, `a case has no key "${unknown}".${hint}`);
  }
  for (const key of keys) {
    const [accepts, wanted] = RULES[key];
    if ((key === 'query' || key in entry) && !accepts(entry[key]))
      throw fault(key, `"${key}" must be ${wanted}.`);
  }
  const written = entry as Written;
  if (written.call === null && (written.sees?.length || written.tiles)) {
    throw fault('call', 'with "call": null nothing shows. Remove it, or "sees" and "tiles".');
  }
  if (written.sees?.length === 0 && written.tiles) {
    throw fault('tiles', '"sees": [] means that nothing shows. Remove it, or "tiles".');
  }
  return written;
}

/** The plugin's `sample.json`, or nothing if it has none. */
export const readMainSample = (dir: string): unknown =>
  isFile(join(dir, MAIN_SAMPLE)) ? readJson(join(dir, MAIN_SAMPLE)) : undefined;

function readSample(dir: string, name: string, fault: (reason: string) => SourceError): unknown {
  const file = resolve(dir, name);
  const inside = relative(dir, file);
  if (/^\.\.[/\\]/.test(inside) || isAbsolute(inside)) {
    throw fault(`"${name}" is outside the plugin's folder. Move it in.`);
  }
  if (!SAMPLE_NAME.test(name)) {
    throw fault(
      `"${name}" would be served to browsers. Name it ${MAIN_SAMPLE} or <anything>.${MAIN_SAMPLE}.`,
    );
  }
  if (!isFile(file))
    throw fault(`there is no "${name}" in the plugin's folder. Save the API's response there.`);
  return readJson(file);
}

/** Reads the `cases.json` in a plugin's folder; with no such file there are no cases. Throws a `SourceError`. */
export function readCases(dir: string): Case[] {
  const file = join(dir, 'cases.json');
  if (!isFile(file)) return [];
  const entries = readJson(file);
  if (!Array.isArray(entries)) {
    throw new SourceError(file, 1, 'this must be a list, such as [{ "query": "tides dover" }].');
  }
  // JSON is JavaScript, and this parser keeps the lines.
  const list = parseExpressionAt(readText(file), 0, { ecmaVersion: 'latest', locations: true });
  return entries.map((entry, index) => {
    const node = (list as ArrayExpression).elements[index]!;
    const fault: Fault = (key, reason) => new SourceError(file, lineOf(node, key), reason);
    const { responses = {}, ...written } = check(entry, fault);
    const read = (key: string, name: string) => readSample(dir, name, (reason) => fault(key, reason));
    const followUps = Object.entries(responses).map(([path, name]) => [path, read('responses', name)]);
    return {
      ...written,
      response: written.sample ? read('sample', written.sample) : readMainSample(dir),
      responses: Object.fromEntries(followUps),
      file,
      line: lineOf(node),
    };
  });
}
