// Nearly any word is some town's name. This decides whether a reader is likely to have meant the town.
import type { SlotContext } from '../../../shared/sentences/slot';
import type { Candidates } from './candidates';
import { table, type Area, type Entry, type Town } from './table';
import { placeWords } from './words';

/** Nothing, if the words are too unlikely to be the place even after `weather in`. */
type Certainty = 'sure' | 'doubtful' | undefined;

const [SMALL, MIDDLING, LARGE, HUGE] = [5000, 15_000, 100_000, 1_000_000];

const isWord = (key: string, language: string): boolean =>
  table().name(key)?.wordIn.includes(language) ?? false;

function certaintyOfCode({ country }: Area, code: string, { language, reader }: SlotContext): Certainty {
  const { codes, ordinary } = placeWords(language);
  if (!codes.length || !(codes.includes(country) || country === reader.country)) return undefined;
  return ordinary.has(code) || country !== reader.country ? 'doubtful' : 'sure';
}

/** For a name that the dictionary has too. */
function certaintyOfWord({ kind, population, country }: Entry, context: SlotContext): Certainty {
  if (kind === 'city' && population >= HUGE) return 'sure';
  return population >= (country === context.reader.country ? MIDDLING : LARGE / 2) ? 'doubtful' : undefined;
}

function certaintyOfTown({ population, rank, country }: Town, name: string, context: SlotContext): Certainty {
  if (rank === 'capital' || population >= HUGE) return 'sure';
  if (/[^a-z ]/.test(name)) return population >= LARGE || name.length > 2 ? 'sure' : 'doubtful';
  // `nis time` and `ely map` are as likely to hold initials.
  if (name.length <= 3) return population >= MIDDLING ? 'doubtful' : undefined;
  if (population >= LARGE) return 'sure';
  // Mount Rainier is a town in Maryland too.
  const { landmarks } = placeWords(context.language);
  if (population < MIDDLING && name.split(' ').some((word) => landmarks.includes(word))) return undefined;

  // A long name is seldom a brand or a person as well.
  const isLong = name.length >= 7;
  if (name.includes(' ') ? population >= SMALL : isLong && (population >= MIDDLING || rank === 'famous'))
    return 'sure';
  if (name.length >= 5 && population >= MIDDLING && rank === 'famous') return 'sure';
  const isHome = country === context.reader.country;
  if (isHome && population >= (isLong ? SMALL : MIDDLING)) return 'sure';
  // We know only English words, so a far village is more likely to be a word of any other language.
  const isNoWord = context.language === 'en' && name.length >= 6;
  return isHome || isNoWord || population >= MIDDLING || rank === 'famous' ? 'doubtful' : undefined;
}

export function certaintyOf(
  entry: Entry,
  { name, qualifier, by }: Candidates,
  text: string,
  context: SlotContext,
): Certainty {
  const { language } = context;
  const { known, ordinary, never } = placeWords(language);
  if (qualifier && (text.includes(',') || !(ordinary.has(qualifier) || never.has(qualifier)))) return 'sure';
  if (never.has(name)) return undefined;
  if (by === 'code') return certaintyOfCode(entry as Area, name, context);

  let certainty: Certainty = 'sure';
  if (by === 'other language')
    certainty = entry.population >= LARGE && !isWord(name, language) ? 'doubtful' : undefined;
  else if (
    by === 'nickname' ||
    known.has(name) ||
    entry.kind === 'country' ||
    (entry.kind === 'region' && entry.code)
  )
    certainty = 'sure';
  else if (isWord(name, language)) certainty = certaintyOfWord(entry, context);
  else if (entry.kind === 'city') certainty = certaintyOfTown(entry, name, context);
  else if (name.length <= 3 || entry.population < LARGE) certainty = 'doubtful';

  // `portland or` is a place, and `help me` is none.
  if (qualifier) return certainty ?? (isWord(name, language) ? undefined : 'doubtful');
  return certainty && ordinary.has(name) ? 'doubtful' : certainty;
}
