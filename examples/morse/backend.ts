import { defineGoodie } from 'spice-runtime/server';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const CODES =
  `.- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. -- -. --- .--. --.- .-. ... - ..- ...- .-- -..-
  -.-- --..`.split(/\s+/);

const encode = (word: string) => [...word].map((letter) => CODES[LETTERS.indexOf(letter)]);
const decode = (code: string) => code.split(' ').map((sign) => LETTERS[CODES.indexOf(sign)]?.toUpperCase());

export default defineGoodie({
  triggers: { query_lc: [/^([a-z]+) in morse code$/, /^radio spelling of ([a-z]+)$/, /^morse ([.\- ]+)$/] },
  handle({ matches: [input = ''] }) {
    const isCode = /^[.-]/.test(input);
    const parts = isCode ? decode(input) : encode(input);
    // No answer is better than one with a gap in it.
    if (!parts.every(Boolean)) return;
    return {
      // The shortest form of an answer needs no template.
      structured_answer: {
        name: 'Morse code',
        input: [input],
        operation: isCode ? 'From Morse code' : 'To Morse code',
        result: parts.join(isCode ? '' : ' '),
      },
    };
  },
});
