import { defineGoodie } from 'spice-runtime/server';
import { describe } from './score';

export default defineGoodie({
  // The rhymes example answers "word games with ..." too.
  triggers: { start: ['scrabble score of', 'word games with'] },
  whole_words: true,
  handle({ remainder_lc }) {
    const word = remainder_lc.trim();
    if (!/^[a-z]{2,15}$/.test(word)) return;
    return {
      structured_answer: {
        name: 'Word score',
        data: describe(word),
        templates: { group: 'result', options: { content: 'DDH.word_score.field' } },
      },
    };
  },
});
