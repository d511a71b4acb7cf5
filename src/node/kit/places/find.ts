import type { Reading, SlotContext } from '../../../shared/sentences/slot';
import { candidatesFor, type Candidates } from './candidates';
import { choose } from './choose';
import { describe, type Place } from './describe';
import { certaintyOf } from './doubt';
import { placeKey } from './key';
import { placeWords } from './words';

const NAME = /^\p{L}[\p{L}\p{M} ,.'’‘ʻ()&/·，、–-]{1,79}$/u;

function candidatesAfterArticle(key: string, language: string): Candidates | undefined {
  const article = placeWords(language).articles.find((word) => key.startsWith(`${word} `));
  const found = article ? candidatesFor(key.slice(article.length + 1), language) : undefined;
  // `the white house` is not the town in Tennessee.
  const entries = found?.entries.filter(
    ({ kind, population }) => found.qualifier || kind !== 'city' || population >= 100_000,
  );
  return entries?.length && found?.by !== 'code' ? { ...found!, entries } : undefined;
}

/** Reads a text that is one place and nothing else: `lima`, `portland, maine`, `new zealand`. */
export function findPlace(text: string, context: SlotContext, isAway = false): Reading<Place> | undefined {
  if (!NAME.test(text)) return undefined;
  const { language } = context;
  const key = placeKey(text);
  const found = candidatesFor(key, language) ?? candidatesAfterArticle(key, language);
  if (!found) return undefined;
  const [chosen, others] = choose(found, context, isAway);
  const certainty = certaintyOf(chosen, found, text, context);
  return certainty && { value: describe(chosen, language, others), doubtful: certainty === 'doubtful' };
}
