import {
  optional,
  readerOf,
  result,
  text,
  word,
  type Word,
  type WordSense,
  type Translate,
} from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';

const [SHOWN_ROWS, MOST_ROWS, MOST_WORDS] = [3, 12, 12];
const CREDIT = { text: 'WordNet 3.1, Princeton University', href: 'https://wordnet.princeton.edu/' };

type Sense = WordSense & { part: string };

function rowsOf(senses: Sense[], wordsOf: (sense: Sense) => string[], t: Translate) {
  const rows = new Map<
    string,
    { part: string; definition: string; words: { text: string; href: string }[] }
  >();
  for (const sense of senses) {
    if (rows.size === MOST_ROWS) break;
    const found = wordsOf(sense).slice(0, MOST_WORDS);
    if (!found.length || rows.has(found.join())) continue;
    const words = found.map((text) => ({
      text,
      href: `/?q=${encodeURIComponent(t('lookUp', { word: text }))}`,
    }));
    rows.set(found.join(), { part: t(`parts.${sense.part}`), definition: sense.definition, words });
  }
  return [...rows.values()];
}

function answer({ entries, isUnsafe }: Word, isOpposite: boolean, t: Translate) {
  const { word } = entries[0]!;
  const senses = entries
    .filter((entry) => entry.word.toLowerCase() === word.toLowerCase())
    .flatMap(({ part, senses }) => senses.map((sense) => ({ ...sense, part })))
    .sort((a, b) => b.uses - a.uses);
  // Near opposites count only for the commonest sense, as those of a rare one would mislead.
  const rows = isOpposite
    ? rowsOf(senses, (sense) => sense.antonyms(sense === senses[0]), t).map((row) => ({
        ...row,
        opposed: word,
      }))
    : rowsOf(senses, (sense) => sense.synonyms(), t);
  // With none for its chief sense, a rare word would show only those of an odd one: a `comma` is also a butterfly.
  const isOffTopic = !isOpposite && !senses[0]!.uses && !senses[0]!.synonyms().length;
  if (!rows.length || isOffTopic) return undefined;

  const heading = isOpposite
    ? { title: rows[0]!.words[0]!.text, subtitle: t('oppositeOf', { word }) }
    : { title: word, subtitle: t('synonyms') };
  const isSaidInTitle = isOpposite && rows.length === 1 && rows[0]!.words.length === 1;
  const data = {
    ...heading,
    shown: isSaidInTitle ? [] : rows.slice(0, SHOWN_ROWS),
    folded: rows.slice(SHOWN_ROWS),
  };
  const options = { content: 'DDH.thesaurus.content', moreText: CREDIT };
  return { ...result(t('name'), data, options), is_unsafe: isUnsafe };
}

export default defineGoodie({
  slots: {
    word: optional(word()),
    relation: ['synonyms', 'antonyms'],
    /** The languages whose readers might have typed the same words as their own. */
    alsoIn: optional(text()),
    unknown: optional(text()),
  },
  handle(request) {
    const { word, relation, alsoIn } = request.slots;
    if (!word || alsoIn?.split(' ').includes(readerOf(request).locale.split('-')[0]!)) return;
    return answer(word, relation === 'antonyms', request.t);
  },
});
