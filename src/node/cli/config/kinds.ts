// The kinds of value that a setting has, as a flag or variable writes them and as the file does.
import { resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { suggest } from '../../../shared/suggest';
import type { YamlValue } from '../../compile/lang/yaml';
import { findPackage } from '../../server/site/packages/locate';

export interface Kind<Value> {
  /** `before` is what the same flag gave earlier in the command. Throws an `InvalidArgumentError`. */
  fromText(text: string, before?: Value): Value;
  /** `base` is the file's folder. Throws a `SourceError`, or what `fromText` throws. */
  fromYaml(value: YamlValue, key: string, base: string): Value;
  schema: object;
}

export const MEGABYTE = 1_000_000;

const single = <Value>(schema: object, fromText: (text: string) => Value): Kind<Value> => ({
  schema,
  fromText,
  fromYaml: (value, key) => {
    if (value.isList || value.isMap) throw value.fault(`"${key}" takes one value.`);
    return fromText(value.text(`"${key}"`));
  },
});

export const text: Kind<string> = single({ type: 'string' }, String);

export const path: Kind<string> = {
  ...text,
  fromYaml: (value, key, base) => resolve(base, text.fromYaml(value, key, base)),
};

const YES = /^(true|yes|on|1)$/i;
const NO = /^(false|no|off|0)$/i;

export const toggle: Kind<boolean> = single({ type: 'boolean' }, (given) => {
  if (YES.test(given) || NO.test(given)) return YES.test(given);
  throw new InvalidArgumentError('Give true or false.');
});

export const oneOf = <Word extends string>(...words: Word[]): Kind<Word> =>
  single({ enum: words }, (given) => {
    if (words.includes(given as Word)) return given as Word;
    throw new InvalidArgumentError(`Allowed choices are ${words.join(', ')}.${suggest(given, words, 2)}`);
  });

export const wholeNumber = (least: number, most: number = 2 ** 31 - 1): Kind<number> =>
  single({ type: 'integer', minimum: least, maximum: most }, (given) => {
    if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most) return Number(given);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  });

/** Bytes in the file, as in `createServer`, and megabytes in a flag. */
export const size = (least: number, most?: number): Kind<number> => ({
  ...wholeNumber(least, most ? most * MEGABYTE : Number.MAX_SAFE_INTEGER),
  fromText: (given) => wholeNumber(least, most).fromText(given) * MEGABYTE,
});

export const addToList = (given: string, before: string[] = []): string[] => [
  ...before,
  ...(given.match(/[^\s,]+/g) ?? []),
];

/** In the file, a list may also be written as its flag is. */
export const list: Kind<string[]> = {
  schema: { type: ['array', 'string'], items: { type: 'string' } },
  fromText: addToList,
  fromYaml: (value, key) =>
    value.isList || value.isMap
      ? value.list(`"${key}"`).map((item) => item.text(`an entry of "${key}"`))
      : addToList(value.text(`"${key}"`)),
};

/** In the file, each is first looked for from the file's folder. */
export const packages: Kind<string[]> = {
  ...list,
  // A folder's name may have spaces.
  fromText: (given, before = []) => [...before, ...given.split(',').flatMap((one) => one.trim() || [])],
  fromYaml: (value, key, base) =>
    (value.isList || value.isMap
      ? list.fromYaml(value, key, base)
      : packages.fromText(value.text(`"${key}"`))
    ).map((given) => findPackage(given, base) ?? (given.startsWith('.') ? resolve(base, given) : given)),
};

/** Addresses, or a boolean for all or none. */
export const proxies: Kind<boolean | string[]> = {
  schema: { anyOf: [{ type: 'boolean' }, list.schema] },
  fromText: (given) => (/^(true|false)$/.test(given) ? given === 'true' : addToList(given)),
  fromYaml: (value, key, base) =>
    typeof value.plain === 'boolean' ? value.plain : list.fromYaml(value, key, base),
};

type Library = boolean | 'offline' | string[];

export const libraryChoice: Kind<Library> = {
  schema: { anyOf: [{ type: 'boolean' }, { enum: ['all', 'offline'] }, list.schema] },
  fromText(given) {
    if (given === 'all' || YES.test(given)) return true;
    return given === 'offline' ? given : !NO.test(given) && addToList(given);
  },
  fromYaml: (value, key, base) =>
    value.isList || value.isMap
      ? list.fromYaml(value, key, base)
      : libraryChoice.fromText(value.text(`"${key}"`)),
};

export type ByPlugin = Record<string, Record<string, unknown>>;

/** Each setting of `over` replaces that one of `under`, and no other. */
export const mergeByPlugin = (under: ByPlugin = {}, over: ByPlugin = {}): ByPlugin => ({
  ...under,
  ...Object.fromEntries(Object.entries(over).map(([plugin, own]) => [plugin, { ...under[plugin], ...own }])),
});

function readValue(given: string): unknown {
  try {
    return JSON.parse(given);
  } catch {
    return given;
  }
}

export const byPlugin: Kind<ByPlugin> = {
  schema: { type: 'object', additionalProperties: { type: ['object', 'null'] } },
  fromText(given, before) {
    const [, plugin, name, value] = /^([^.=]+)\.([^.=]+)=(.*)$/s.exec(given) ?? [];
    if (!plugin) throw new InvalidArgumentError('Write plugin.name=value, as in wikipedia.names=true.');
    return mergeByPlugin(before, { [plugin]: { [name!]: readValue(value!) } });
  },
  fromYaml: (value, key) =>
    Object.fromEntries(
      value.entries(`"${key}"`).map(([plugin, own]) => {
        const entries = own.entries(`"${plugin}" in "${key}"`).map(([name, { plain }]) => [name, plain]);
        return [plugin, Object.fromEntries(entries)];
      }),
    ),
};
