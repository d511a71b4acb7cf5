import { defineSpice } from 'spice-runtime/server';

// https://www.datamuse.com/api/. It may soon need a key, so read its terms before a public site leans on it.
export default defineSpice({
  // The word score answers "word games with ..." too.
  triggers: { start: ['rhymes with', 'word games with'] },
  whole_words: true,
  to: 'https://api.datamuse.com/words?rel_rhy=$1&max=40',
  wrap_jsonp_callback: true,
  handle({ remainder_lc }) {
    const word = remainder_lc.trim();
    // The callback gets `asked` as its second argument.
    return /^[a-z'-]+$/.test(word) && [word, { asked: { word } }];
  },
});
