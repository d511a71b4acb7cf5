import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { inPackage } from '../package-root';

/**
 * Returns a function that gives what `prepare` makes of a language's words on one topic, from
 * `languages/<language>/<topic>.yaml`, or nothing if the language has no such file. Each file is read once.
 */
export function wordsOn<Words, Prepared>(
  topic: string,
  prepare: (words: Words, language: string) => Prepared,
): (language: string) => Prepared | undefined {
  const prepared = new Map<string, Prepared | undefined>();
  return (language) => {
    if (!prepared.has(language)) {
      const file = inPackage('languages', language, `${topic}.yaml`);
      const words = existsSync(file) ? (parse(readFileSync(file, 'utf8')) as Words) : undefined;
      prepared.set(language, words && prepare(words, language));
    }
    return prepared.get(language);
  };
}
