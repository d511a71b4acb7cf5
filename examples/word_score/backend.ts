import { defineGoodie } from 'spice-runtime/server';
import { score } from './score';

export default defineGoodie({
  // The rhymes example answers "word games with ..." too.
  triggers: { start: ['scrabble score of', 'word games with'] },
  whole_words: true,
  handle({ remainder_lc }) {
    const word = remainder_lc.trim();
    if (!/^[a-z]{2,15}$/.test(word)) return;
    const { total, sum } = score(word);
    return {
      structured_answer: {
        name: 'Word score',
        data: { title: String(total), unit: 'points', subtitle: sum, copy: true, word },
        templates: { group: 'result', options: { content: 'DDH.word_score.field' } },
      },
    };
  },
});
