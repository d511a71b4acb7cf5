import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readText } from '../../compile/read-text';
import { keyOf, tidy } from '../keys';
import type { Source } from '../source';

const TRIGGER_FILES = ['trigger_words.txt', 'trigger-words.txt', 'triggers.txt'];
const TLDR_TRIGGERS = ['examples', 'example', 'command examples', 'command example', 'tldr'];
/** Some sources list these as triggers, but they name no source: `class action` is not about Gradle's `Action`. */
const GENERIC =
  /^(public )?(class|interface|enum|annotation|exception|function|method|module|package|library)$/;
/** What a folder's name has beside the name of its subject, as in `python_six_library`. */
const NAME_SUFFIX = / (docs?|api|cli|reference|manual|library|pages)$/;

/** Shapes that people type only when they mean code: `a::b`, `a_b`, `a()`, `$a`, `:hover`, `os.path`, `getById`. */
const CODE = /::|[a-z]_[a-z_]|\w\(\)|^[$@:]\.?[a-z]|[a-z]{2}\.(?!(com|org|net|gov|edu|io|co)\b)[a-z_]{2}/i;
const CAMEL_CASE = /\b[a-z]{2,}[A-Z][a-z]|\b([A-Z][a-z]+){3}/;

export const looksLikeCode = (query: string): boolean => CODE.test(query) || CAMEL_CASE.test(query);

export interface Triggers {
  /** Longest first. */
  phrases: string[];
  need: 'always' | 'never' | 'unless code';
}

/** The query, or what is left of it without a trigger. */
export interface Attempt {
  text: string;
  /** Whether the reader named the source. */
  isTriggered: boolean;
}

function fatheadPhrases({ base, folder }: Source): string[] {
  const file = TRIGGER_FILES.map((name) => join(base, name)).find(existsSync);
  const name = basename(folder.path).replace(/[-_]+/g, ' ');
  return [...(file ? readText(file).split('\n') : []), name, name.replace(NAME_SUFFIX, '')];
}

function defaultNeed({ format, settings, isAlone }: Source): Triggers['need'] {
  if (format === 'fathead') return isAlone ? 'never' : 'unless code';
  if (format === 'longtail') return 'never';
  return format === 'tldr' || settings.triggers?.length ? 'always' : 'never';
}

export function triggersOf(source: Source): Triggers {
  const { format, settings, folder } = source;
  const defaults = () => {
    if (format === 'fathead') return fatheadPhrases(source);
    if (format === 'tldr') return TLDR_TRIGGERS;
    return settings.needs_trigger ? [basename(folder.path).replace(/[-_]+/g, ' ')] : [];
  };
  const phrases = [...new Set((settings.triggers ?? defaults()).map(keyOf))].filter(Boolean);
  const chosen = settings.needs_trigger ? 'always' : 'never';
  return {
    phrases: phrases.sort((a, b) => b.length - a.length),
    need: settings.needs_trigger === undefined ? defaultNeed(source) : chosen,
  };
}

/** What to look for, in order: the whole query, then the query less one trigger at its start or end. */
export function attemptsAt(query: string, { phrases, need }: Triggers): Attempt[] {
  const whole = tidy(query);
  const key = keyOf(whole);
  const words = whole.split(' ');
  const shortened: Attempt[] = [];
  for (const phrase of phrases) {
    const isAtStart = key.startsWith(`${phrase} `);
    const isAtEnd = key.endsWith(` ${phrase}`) || key.endsWith(` ${phrase}?`);
    if (!isAtStart && !isAtEnd) continue;
    const { length } = phrase.split(' ');
    const isTriggered = need !== 'unless code' || !GENERIC.test(phrase);
    if (isAtStart) shortened.push({ text: words.slice(length).join(' '), isTriggered });
    if (isAtEnd) shortened.push({ text: words.slice(0, -length).join(' '), isTriggered });
  }
  // A title may hold the trigger, as `pip show` does.
  const attempts = [
    { text: whole, isTriggered: shortened.some(({ isTriggered }) => isTriggered) },
    ...shortened,
  ];
  const mayGoWithout = (text: string) => need === 'never' || (need === 'unless code' && looksLikeCode(text));
  return attempts.filter(({ text, isTriggered }) => isTriggered || mayGoWithout(text));
}

/** A link to a search that this source answers with `title`. */
export function searchLink(title: string, { phrases, need }: Triggers): string {
  const naming = phrases.filter((phrase) => need === 'always' || !GENERIC.test(phrase));
  const hasOne = naming.some((phrase) => keyOf(title).startsWith(`${phrase} `));
  const trigger = need === 'never' || hasOne ? undefined : naming.at(-1);
  // Through a buffer, as `encodeURIComponent` refuses half a surrogate pair.
  return `/?q=${encodeURIComponent(Buffer.from(trigger ? `${trigger} ${title}` : title).toString())}`;
}
