import { defineGoodie } from 'spice-runtime/server';

const WORDS =
  `Alfa Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliett Kilo Lima Mike November Oscar Papa
  Quebec Romeo Sierra Tango Uniform Victor Whiskey X-ray Yankee Zulu`.split(/\s+/);

export default defineGoodie({
  // The Morse example answers "radio spelling of ..." too.
  triggers: { start: ['nato spelling of', 'radio spelling of'] },
  whole_words: true,
  handle({ remainder }) {
    const word = remainder.trim().toUpperCase();
    if (!/^[A-Z]{1,30}$/.test(word)) return;
    const title = [...word].map((letter) => WORDS.find((name) => name.startsWith(letter))).join(' ');
    return {
      structured_answer: {
        name: 'NATO alphabet',
        // Of several answers, the one with the highest signal opens.
        signal: 'high',
        data: { title, subtitle: `${word}, spelt aloud`, copy: true },
        templates: { group: 'result' },
      },
    };
  },
});
