import type { Result, WordEntry, WordSense, Translate } from 'spice-runtime/kit';

const MOST_SIMILAR = 4;

/** WordNet's topics for each field that a reader can name. */
export const FIELDS: Record<string, string[]> = {
  law: ['law'],
  mathematics: ['mathematics', 'geometry'],
  medicine: ['medicine', 'pathology', 'anatomy', 'physiology'],
  biology: ['biology', 'genetics', 'botany', 'zoology'],
  ...Object.fromEntries(
    'anatomy,astronomy,chemistry,computer science,economics,geology,grammar,music,philosophy,physics,psychology,statistics'
      .split(',')
      .map((field) => [field, [field]]),
  ),
};

/** The senses of one field. A word with a single sense has it in every field, though a law may define it anew. */
export function within(entries: WordEntry[], field: string): WordEntry[] {
  if (field !== 'law' && entries.flatMap(({ senses }) => senses).length === 1) return entries;
  return entries
    .map((entry) => ({
      ...entry,
      senses: entry.senses.filter(({ topics }) => topics.some((topic) => FIELDS[field]!.includes(topic))),
    }))
    .filter(({ senses }) => senses.length);
}

/** The senses that show at first, by the number of entries, and those that are folded. */
export function definitionOf(entries: WordEntry[], t: Translate): Result {
  const title = entries[0]!.word;
  const counts = entries.length > 1 ? [2, 1] : [3];
  const describe = ({ usage, definition, example, synonyms }: WordSense, isShown: boolean) => ({
    label: usage && t(`usages.${usage}`),
    definition,
    example,
    similar: isShown ? synonyms().slice(0, MOST_SIMILAR).join(', ') : undefined,
  });
  const groupOf = ({ word, part, senses }: WordEntry, from: number, to?: number) => ({
    heading: t(`parts.${part}`) + (word.toLowerCase() === title.toLowerCase() ? '' : `: ${word}`),
    start: from + 1,
    senses: senses.slice(from, to).map((sense) => describe(sense, to !== undefined)),
  });
  const shown = entries.slice(0, counts.length).map((entry, at) => groupOf(entry, 0, counts[at]));
  const folded = entries
    .map((entry, at) => groupOf(entry, counts[at] ?? 0))
    .filter(({ senses }) => senses.length);
  return { title, shown, folded, foldedCount: folded.flatMap(({ senses }) => senses).length };
}
