import type { Reader } from '../../../shared/sentences/slot';
import { localeOf, readerOf } from '../../kit/reader';
import type { CheckedBackend, Language, Location } from '../backend/types';
import type { Said, SentenceIndex } from '../sentences/sentence-index';
import { queryFields } from './query';
import type { Hit } from './triggers';

interface Asker {
  languages: string[];
  lang: Language;
  /** Resolves to a function that gives the reader's place as one plugin sees it. */
  locate(): Promise<(backend: CheckedBackend) => Location>;
}

/** Notes whether anything has asked where the reader is. */
class UnplacedReader implements Reader {
  wasAsked = false;

  constructor(readonly locale: string) {}

  get country(): string {
    return this.zone;
  }

  get zone(): string {
    this.wasAsked = true;
    return '';
  }
}

/** Matches a query to sentences. Finding the reader's place may be slow, so that waits until a slot asks for it. */
export function matchSentences(
  index: SentenceIndex,
  query: string,
  { languages, lang, locate }: Asker,
): Said[] | Promise<Said[]> {
  const nowhere = new UnplacedReader(localeOf(lang));
  const found = index.match(query, languages, () => nowhere);
  if (!nowhere.wasAsked) return found;
  return locate().then((placeFor) =>
    index.match(query, languages, (backend) => readerOf({ lang, loc: placeFor(backend) })),
  );
}

/**
 * Puts the hits of sentences among those of triggers. A sentence that is all slots is the loosest reading, so it
 * comes after them. A plugin that has both kinds of hit is asked by its trigger only if it declines its sentence.
 */
export function withSentences(triggered: Hit[], found: Said[], query: string): Hit[] {
  if (!found.length) return triggered;
  const fields = triggered[0]?.fields ?? queryFields(query);
  const toHit = (said: Said): Hit => {
    const { backend } = said;
    const otherwise = triggered.find((hit) => hit.backend === backend);
    return { backend, fields, remainder: '', trigger: '', matches: [], said, otherwise };
  };
  return [
    ...found.filter(({ score }) => score > 0).map(toHit),
    ...triggered.filter((hit) => !found.some(({ backend }) => backend === hit.backend)),
    ...found.filter(({ score }) => score <= 0).map(toHit),
  ];
}
