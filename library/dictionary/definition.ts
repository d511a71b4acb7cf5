import { result } from 'spice-runtime/kit';
import { lookUp, type Entry } from '../_shared/wordnet/entries';
import { isOffensive } from '../_shared/wordnet/offence';
import { labelsOf, type Sense } from '../_shared/wordnet/synsets';
import { CREDIT, readingsOf } from '../_shared/wordnet/terms';
import { isDoubtful } from './doubts';
import type { Question } from './question';

const USAGES: Record<string, string> = {
  colloquialism: 'informal',
  slang: 'slang',
  archaism: 'archaic',
  trope: 'figurative',
};

function describe(sense: Sense) {
  const usage = labelsOf(sense, 'usage')
    .map((label) => USAGES[label])
    .find(Boolean);
  // An example may be for another word of the synset.
  const stem = sense.word.toLowerCase().replace(/[ey]$/, '');
  return {
    label: isOffensive(sense) ? 'offensive' : usage,
    definition: sense.definition,
    example: sense.examples.find((example) => example.toLowerCase().includes(stem)),
  };
}

/** The senses that show at first, by the number of entries, and those that are folded. */
function fold(entries: Entry[], title: string) {
  const counts = entries.length > 1 ? [2, 1] : [3];
  const groupOf = ({ word, part, senses }: Entry, from: number, to?: number) => ({
    heading: word.toLowerCase() === title.toLowerCase() ? part : `${part}: ${word}`,
    start: from + 1,
    senses: senses.slice(from, to).map(describe),
  });
  const shown = entries.slice(0, counts.length).map((entry, at) => groupOf(entry, 0, counts[at]));
  const folded = entries
    .map((entry, at) => groupOf(entry, counts[at] ?? 0))
    .filter(({ senses }) => senses.length);
  return { shown, folded, foldedCount: folded.flatMap(({ senses }) => senses).length };
}

const within = (entries: Entry[], topics: string[]): Entry[] =>
  entries
    .map((entry) => ({
      ...entry,
      senses: entry.senses.filter((sense) =>
        labelsOf(sense, 'topic').some((topic) => topics.includes(topic)),
      ),
    }))
    .filter(({ senses }) => senses.length);

/** `a surge` is a noun, and `to surge` a verb. */
function hintedFirst(entries: Entry[], term: string): Entry[] {
  const hinted = /^to /i.test(term) ? 'verb' : /^an? /i.test(term) && 'noun';
  return entries.toSorted((a, b) => Number(b.part === hinted) - Number(a.part === hinted));
}

export function define({ term, topics, isLoose }: Question) {
  for (const reading of readingsOf(term)) {
    const found = lookUp(reading);
    if (!found) continue;
    const entries = topics ? within(found.entries, topics) : hintedFirst(found.entries, term);
    const [first] = entries;
    if (!first || (!topics && isDoubtful(reading, entries, isLoose))) return undefined;
    const subtitle = first.isBase ? `“${reading}” is a form of “${first.word}”` : undefined;
    const data = { title: first.word, subtitle, ...fold(entries, first.word) };
    const options = { content: 'DDH.dictionary.content', moreText: CREDIT };
    return { ...result('Dictionary', data, options), is_unsafe: found.isUnsafe };
  }
  return undefined;
}
