import { CALL_RULES, checkAttributes, GOODIE_RESULT_RULES, isRecord } from '../backend/check';
import { parseDuration } from '../backend/duration';
import type {
  AnswerOptions,
  CallOptions,
  CheckedBackend,
  GoodieOptions,
  GoodieParts,
  GoodieText,
  HandleRequest,
  SpiceBackend,
} from '../backend/types';
import { callbackName, callPrefix, escapeArgument } from '../call-path';
import { messageOf } from '../log';
import type { CardTexts } from '../sentences/card-language';

interface AnswerBase {
  /** The plugin's path: `lastfm/artist`. */
  name: string;
  is_cached: boolean;
  is_unsafe: boolean;
  /** Seconds for which the answer may be reused, if the back end says. */
  ttl?: number;
  caller?: string;
}

export interface SpiceAnswer extends AnswerBase {
  kind: 'spice';
  /** `/js/spice/<path>/<args>` */
  call: string;
  callback: string;
  call_type: 'include' | 'self';
  /** What `handle` returned as the option `asked`. */
  asked?: unknown;
}

export interface GoodieAnswer extends AnswerBase, Omit<GoodieParts, keyof AnswerOptions> {
  kind: 'goodie';
  answer_type: string;
}

export type Answer = SpiceAnswer | GoodieAnswer;

/** What an answer was made from. An answer itself is only data. */
interface Origin {
  request: HandleRequest;
  texts: CardTexts;
}

const origins = new WeakMap<Answer, Origin>();

export const keepOrigin = (answer: Answer, origin: Origin): void => void origins.set(answer, origin);

export const requestOf = (answer: Answer): HandleRequest | undefined => origins.get(answer)?.request;

export const textsOf = (answer: Answer): CardTexts | undefined => origins.get(answer)?.texts;

function answerBase(name: string, options: AnswerOptions, cachedByDefault: boolean): AnswerBase {
  const { is_cached = cachedByDefault, is_unsafe, ttl, caller } = options;
  const base: AnswerBase = { name, is_cached: Boolean(is_cached), is_unsafe: Boolean(is_unsafe) };
  if (ttl !== undefined) base.ttl = parseDuration(ttl)! / 1000;
  if (caller !== undefined) base.caller = caller;
  return base;
}

/** Sorts what a handle returned into its texts and its options. */
function readValues<T>(
  values: unknown[],
  defaults: T,
  rules: Parameters<typeof checkAttributes>[1],
  by = 'handle',
) {
  const texts: string[] = [];
  let options = defaults;
  for (const value of values) {
    if (typeof value === 'string') texts.push(value);
    else if (typeof value === 'number' && Number.isFinite(value)) texts.push(`${+value.toPrecision(15)}`);
    else if (isRecord(value)) {
      try {
        checkAttributes(value, rules);
      } catch (error) {
        throw new Error(`${by} returned an object whose ${messageOf(error)}`, { cause: error });
      }
      options = {
        ...options,
        ...Object.fromEntries(Object.entries(value).filter(([, v]) => v !== undefined)),
      };
    } else {
      const what = typeof value === 'number' ? value : `a value of type ${typeof value}`;
      throw new Error(`${by} returned ${what}. Return strings or finite numbers, or nothing to decline.`);
    }
  }
  return { texts, options };
}

function callOf(path: string, texts: string[], { call, call_type }: CallOptions): string {
  if (!texts.length) return call ?? callPrefix(path);
  if (call_type !== 'self') return callPrefix(path) + texts.map(escapeArgument).join('/');
  if (texts.length > 1) throw new Error("handle returned several values. With call_type 'self', return one.");
  return encodeURI(texts[0]!).replace(/%5[BD]/g, decodeURIComponent);
}

function spiceAnswer(path: string, attributes: SpiceBackend, values: unknown[]): SpiceAnswer | undefined {
  const { texts, options } = readValues(values, attributes, CALL_RULES);
  const { call_type = 'include' } = options;
  // A browser resolves these segments, escaped or not, so the call would reach some other path.
  if (call_type === 'include' && texts.some((text) => text === '.' || text === '..')) return undefined;
  return Object.assign(answerBase(path, options, true), {
    kind: 'spice' as const,
    call: callOf(path, texts, options),
    callback: callbackName(path),
    call_type,
    ...(options.asked !== undefined && { asked: JSON.parse(JSON.stringify(options.asked)) }),
  });
}

function goodieAnswer(
  path: string,
  attributes: GoodieOptions,
  values: unknown[],
  by = 'handle',
): GoodieAnswer {
  const { texts, options } = readValues<GoodieParts>(values, attributes, GOODIE_RESULT_RULES, by);
  if (texts.length > 1) throw new Error(`${by} returned several texts. Join them into one.`);
  const answer: GoodieAnswer = {
    kind: 'goodie',
    answer_type: path.replaceAll('/', ' '),
    ...answerBase(path, options, false),
  };
  for (const key of Object.keys(GOODIE_RESULT_RULES) as (GoodieText | 'html')[]) {
    if (!(key in CALL_RULES) && options[key] !== undefined) answer[key] = options[key];
  }
  if (texts.length) answer.answer = texts[0];
  // Copied through JSON, so that a cycle or a BigInt fails this plugin and not the whole reply.
  answer.structured_answer &&= JSON.parse(JSON.stringify(answer.structured_answer));
  if ((answer.structured_answer ?? answer.html ?? answer.answer) === undefined) {
    throw new Error(`${by} returned nothing to show. Return text, { html } or { structured_answer }.`);
  }
  return answer;
}

function valuesOf(returned: unknown): unknown[] {
  if (returned === false) return [];
  const list: unknown[] = Array.isArray(returned) ? returned : [returned === true ? {} : returned];
  return list.filter((value) => value !== undefined && value !== null);
}

const isFinished = (value: unknown): boolean => isRecord(value) && 'structured_answer' in value;

/** Turns what a handle returned into its answer, or into nothing if it declined. Throws if it makes no sense. */
export function toAnswer({ kind, path, attributes }: CheckedBackend, returned: unknown): Answer | undefined {
  const values = valuesOf(returned);
  if (!values.length) return undefined;
  return kind === 'spice' && !values.some(isFinished)
    ? spiceAnswer(path, attributes, values)
    : goodieAnswer(path, attributes, values);
}

/** The same for what a `show` returned. */
export function toShown(path: string, returned: unknown): GoodieAnswer | undefined {
  const values = valuesOf(returned);
  return values.length ? goodieAnswer(path, {}, values, 'show') : undefined;
}
