import { formatNumber, optional, result, text, typedText } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { count } from './count';

/** Anything shorter is likely to be the title of a work. */
const FEWEST_WORDS = 4;

export default defineGoodie({
  slots: {
    unit: ['word', 'character', 'letter'],
    text: optional(typedText()),
    word: optional(text({ trim: true, longest: 3 })),
  },
  handle({ slots: { unit, text: given, word = '', needsQuotes }, t }) {
    const { text, isMarked, excerpt } = given ?? { text: word, isMarked: true, excerpt: word };
    const counts = count(text);
    // "how many words in hamlet" is about the play.
    if (!isMarked && (needsQuotes || (unit === 'word' && counts.word < FEWEST_WORDS))) return;

    const all = { ...counts, bytes: Buffer.byteLength(text) };
    const facts = (['word', 'character', 'unspaced', 'bytes'] as const)
      .filter((name) => name !== unit)
      .map((name) => ({ label: t(`fact.${name}`), value: formatNumber(all[name], t.locale) }));
    return result(t('name'), {
      title: formatNumber(counts[unit], t.locale),
      unit: t(`unit.${unit}`, { count: counts[unit] }),
      subtitle: t('subtitle', { text: excerpt }),
      facts,
    });
  },
});
