// Runs the `examples` and `never` of a plugin's language files, and compares its languages' texts.
import { isDeepStrictEqual } from 'node:util';
import type { Message } from '../../shared/text/translate';
import type { Written } from '../../shared/sentences/wording';
import { isRecord } from '../server/backend/check';
import type { CheckedBackend } from '../server/backend/types';
import { QueryEngine, type Outcome } from '../server/engine/engine';
import { messageOf } from '../server/log';
import { DEFAULT_LIMITS } from '../server/limits';
import { describeMiss, slotsAsJson } from '../server/sentences/sentence-index';

export interface Checked extends Omit<Written, 'line'> {
  line?: number;
  faults: string[];
}

/** An example may give only some fields of a value, or only its name, as `Leeds` for a place. */
function fits(value: unknown, expected: unknown): boolean {
  if (!isRecord(value)) return expected === null ? value === undefined : isDeepStrictEqual(value, expected);
  if (!isRecord(expected)) return value.name === expected;
  return Object.entries(expected).every(([name, one]) => fits(value[name], one));
}

const shown = (value: unknown): string => (value === undefined ? 'missing' : slotsAsJson(value));

function faultsOfExample(
  { status, error, slots = {} }: Outcome,
  expected: Record<string, unknown>,
): string[] {
  if (status === 'threw') return [`handle threw: ${messageOf(error)}`];
  if (status === 'declined') return [`Expected an answer, but handle declined the slots ${shown(slots)}.`];
  return Object.entries(expected).flatMap(([name, value]) =>
    fits(slots[name], value)
      ? []
      : `Expected {${name}} to be ${shown(value)}, but it is ${shown(slots[name])}.`,
  );
}

const valuesIn = (message: Message): string[] =>
  typeof message === 'string'
    ? []
    : message.flatMap((part) =>
        typeof part === 'string' ? [] : [part.name, ...Object.values(part.cases ?? {}).flatMap(valuesIn)],
      );

/** A language with no texts at all only adds sentences, and its cards are in English. */
function faultsOfTexts(texts: Record<string, Message>, english: Record<string, Message>): string[] {
  if (!Object.keys(texts).length) return [];
  const missing = Object.keys(english).filter((key) => !(key in texts));
  return [
    ...missing.map((key) => `The text "${key}" is missing, so cards are not in this language. Add it.`),
    ...Object.entries(texts).flatMap(([key, message]) => {
      if (!(key in english)) return `English has no text "${key}". Check its name, or remove it.`;
      const strays = new Set(valuesIn(message).filter((name) => !valuesIn(english[key]!).includes(name)));
      return [...strays].map(
        (name) => `The text "${key}" has {${name}}, which the English one lacks. Check its name.`,
      );
    }),
  ];
}

export async function checkExamples(backend: CheckedBackend): Promise<Checked[]> {
  const { wordings } = backend;
  const engine = new QueryEngine([backend], { handleTimeout: DEFAULT_LIMITS.handleTimeout, onError() {} });
  const checked: Checked[] = [];
  for (const [lang, { examples, never, texts, files }] of wordings ?? []) {
    const ask = async (query: string) =>
      (await engine.trace(query, { lang, safeSearch: 'off', ip: '192.0.2.1' }))[0]!;
    for (const { slots, ...written } of examples) {
      const outcome = await ask(written.text);
      const miss = outcome.status === 'no trigger' && (await engine.nearest(written.text, { lang }));
      const faults =
        outcome.status === 'no trigger'
          ? ['No sentence takes this query.', ...(miss ? [describeMiss(miss)] : [])]
          : faultsOfExample(outcome, slots);
      checked.push({ ...written, faults });
    }
    for (const written of never) {
      const { answer, sentence, error } = await ask(written.text);
      const taker = sentence ? `"${sentence.text}" on line ${sentence.line}` : 'a trigger';
      const faults = error
        ? [`handle threw: ${messageOf(error)}`]
        : answer
          ? [`Expected no answer, but ${taker} takes it.`]
          : [];
      checked.push({ ...written, text: `never ${written.text}`, faults });
    }
    const faults = lang === 'en' ? [] : faultsOfTexts(texts, wordings!.get('en')?.texts ?? texts);
    if (faults.length) checked.push({ file: files.at(-1)!, text: `texts in ${lang}`, faults });
  }
  return checked;
}
