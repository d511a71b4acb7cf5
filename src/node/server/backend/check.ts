import { suggest } from '../../../shared/suggest';
import { AttributeError, within } from './attribute-error';
import { parseDuration } from './duration';
import { parseRate } from './rate';
import type {
  AnswerOptions,
  CallOptions,
  CheckedBackend,
  EndpointAttributes,
  GoodieOptions,
  PatternField,
  WordKind,
} from './types';

interface Rule {
  expected: string;
  test(value: unknown): boolean;
  /** Checks the attributes inside a value that has passed `test`. */
  inspect?(value: Record<string, unknown>): void;
}
type Rules<T = Record<string, unknown>> = Record<keyof T, Rule>;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof RegExp);
const isText = (value: unknown) => typeof value === 'string';
const isPattern = (value: unknown) => value instanceof RegExp;
const oneOrMore = (test: Rule['test']) => (value: unknown) => [value].flat().every(test);

const text: Rule = { expected: 'a string', test: isText };
const flag: Rule = {
  expected: 'true or false',
  test: (value) => typeof value === 'boolean' || value === 0 || value === 1,
};
const duration: Rule = {
  expected: "seconds, or a time such as '500ms' or '1h'",
  test: (value) => parseDuration(value) !== undefined,
};
const callable: Rule = { expected: 'a function', test: (value) => typeof value === 'function' };
const phrases: Rule = { expected: 'a string or a list of strings', test: oneOrMore(isText) };
const patterns: Rule = { expected: 'a regular expression or a list of them', test: oneOrMore(isPattern) };

export const WORD_RULES: Record<WordKind, Rule> = {
  start: phrases,
  end: phrases,
  startend: phrases,
  any: phrases,
};
const PATTERN_RULES: Record<PatternField, Rule> = {
  query_raw: patterns,
  query: patterns,
  query_lc: patterns,
  query_clean: patterns,
  query_nowhitespace: patterns,
  query_nowhitespace_nodash: patterns,
};

const ANSWER_RULES: Rules<AnswerOptions> = { is_cached: flag, ttl: duration, is_unsafe: flag, caller: text };

export const CALL_RULES: Rules<CallOptions> = {
  ...ANSWER_RULES,
  call: text,
  asked: { expected: 'a value that JSON can hold', test: (value) => typeof value !== 'function' },
  call_type: { expected: "'include' or 'self'", test: (value) => value === 'include' || value === 'self' },
};

const GOODIE_OPTION_RULES: Rules<GoodieOptions> = {
  ...ANSWER_RULES,
  answer: text,
  answer_type: text,
  heading: text,
  image: text,
  type: text,
  abstract: text,
  abstract_text: text,
  abstract_source: text,
  abstract_url: text,
  definition: text,
  definition_source: text,
  definition_url: text,
};

export const GOODIE_RESULT_RULES: Rules = {
  ...GOODIE_OPTION_RULES,
  html: text,
  structured_answer: { expected: 'an object', test: isRecord },
};

const ENDPOINT_RULES: Rules<EndpointAttributes> = {
  to: text,
  from: { expected: 'a regular expression', test: (value) => isText(value) || isPattern(value) },
  wrap_jsonp_callback: flag,
  wrap_string_callback: flag,
  content_type_javascript: flag,
  proxy_cache_valid: { ...phrases, expected: "a string such as '200 1h', or a list of them" },
  headers: {
    expected: "a map of strings, or 'Name value' strings",
    test: (value) => phrases.test(isRecord(value) ? Object.values(value) : value),
  },
  post_body: text,
  error_fallback: text,
  upstream_timeouts: {
    expected: "an object such as { read: '2s' }",
    test: isRecord,
    inspect: (value) => checkAttributes(value, { connect: duration, send: duration, read: duration }),
  },
  rate_limit: {
    expected: "a rate such as '1/s', '600/min', '10000/day' or '50/10s', or a list of them",
    test: oneOrMore((value) => parseRate(value) !== undefined),
  },
  rate_group: {
    expected: "a name of letters, digits, dots and hyphens, such as 'wikimedia'",
    test: (value) => typeof value === 'string' && /^[\w.-]+$/.test(value),
  },
  max_body_bytes: {
    expected: 'a whole number of bytes, such as 20_000_000',
    test: (value) => Number.isSafeInteger(value) && Number(value) > 0,
  },
  stale_for: duration,
  accept: {
    expected: 'a function that returns true or false, and is not async',
    test: (value) => typeof value === 'function' && value.constructor.name !== 'AsyncFunction',
  },
  needs_contact: flag,
  public_route: flag,
  proxy_ssl_session_reuse: { ...flag, test: (value) => flag.test(value) || isText(value) },
};

const isHeight = (value: unknown) => typeof value === 'number' && value >= 0 && value <= 1000;

const SHARED_RULES: Rules = {
  kind: { expected: "'spice' or 'goodie'", test: (value) => value === 'spice' || value === 'goodie' },
  handle: callable,
  slots: {
    expected: 'an object of slots by name, such as { place: place() }',
    test: isRecord,
    inspect(slots) {
      for (const [name, slot] of Object.entries(slots)) {
        const isList = Array.isArray(slot) && slot.length > 0 && slot.every(isText);
        if (isList || callable.test(slot) || (isRecord(slot) && callable.test(slot.read))) continue;
        throw new AttributeError(
          name,
          'must be a slot of spice-runtime/kit, a list of strings, or a function.',
        );
      }
    },
  },
  whole_words: flag,
  image_hosts: phrases,
  height: {
    expected: 'a number of pixels up to 1,000, or two: [wide, phone]',
    test: (value) => (Array.isArray(value) ? value.length === 2 && value.every(isHeight) : isHeight(value)),
  },
  triggers: {
    expected: "an object such as { start: ['tides'] }, or regular expressions",
    test: (value) => isRecord(value) || patterns.test(value),
    inspect(triggers) {
      checkAttributes(triggers, { ...WORD_RULES, ...PATTERN_RULES });
      const keys = Object.keys(triggers).filter((key) => triggers[key] !== undefined);
      const field = keys.find((key) => key in PATTERN_RULES);
      if (field && keys.some((key) => key in WORD_RULES)) {
        throw new AttributeError(field, 'cannot go with word triggers. Use words or patterns, not both.');
      }
    },
  },
};

const SPICE_RULES: Rules = {
  ...SHARED_RULES,
  ...ENDPOINT_RULES,
  ...CALL_RULES,
  show: callable,
  alt_to: {
    expected: 'an object of endpoints by name',
    test: isRecord,
    inspect(endpoints) {
      for (const [key, endpoint] of Object.entries(endpoints)) {
        if (!/^\w+$/.test(key)) throw new AttributeError(key, 'must be named with letters, digits and _.');
        if (!isRecord(endpoint) || !endpoint.to) throw new AttributeError(key, 'needs a "to" URL.');
        within(key, () => checkAttributes(endpoint, { ...ENDPOINT_RULES, is_cached: flag }));
      }
    },
  },
};
const GOODIE_RULES: Rules = { ...SHARED_RULES, ...GOODIE_OPTION_RULES };

/** Throws an `AttributeError` for the first attribute that is unknown or of the wrong type. */
export function checkAttributes(attributes: Record<string, unknown>, rules: Rules): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const known = Object.keys(rules);
      throw new AttributeError(
        name,
        `is not known here.${suggest(name, known, 2) || ` Use: ${known.join(', ')}.`}`,
      );
    }
    if (!rule.test(value)) throw new AttributeError(name, `must be ${rule.expected}.`);
    if (isRecord(value)) within(name, () => rule.inspect?.(value));
  }
}

function kindOf(attributes: Record<string, unknown>): CheckedBackend['kind'] | undefined {
  if (attributes.kind === 'spice' || attributes.kind === 'goodie') return attributes.kind;
  const names = Object.keys(attributes);
  if (names.some((name) => name in SPICE_RULES && !(name in GOODIE_RULES))) return 'spice';
  if (names.some((name) => name in GOODIE_RULES && !(name in SPICE_RULES))) return 'goodie';
  return undefined;
}

/**
 * Checks a back end's attributes. `place.kind` is what it is taken for when none of them tells. One that has
 * `languageFiles` needs no triggers.
 */
export function checkBackend(
  attributes: Record<string, unknown>,
  place: Omit<CheckedBackend, 'attributes'>,
  languageFiles: string[] = [],
): CheckedBackend {
  const kind = kindOf(attributes) ?? place.kind;
  checkAttributes(attributes, kind === 'spice' ? SPICE_RULES : GOODIE_RULES);
  const { triggers, handle, to, alt_to } = attributes;
  if (triggers && !handle) {
    throw new AttributeError('handle', 'is missing. Add one, such as ({ remainder }) => remainder.');
  }
  if (!triggers && (handle ? !languageFiles.length : !(to || alt_to))) {
    throw new AttributeError(
      'triggers',
      "is missing. Add some, such as { start: ['tides'] }, or write sentences in lang/en.yaml.",
    );
  }
  return { ...place, kind, attributes } as CheckedBackend;
}
