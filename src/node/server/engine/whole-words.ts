import { lowerCase, wordsOf } from './query';

/** The punctuation that a sentence puts around a word. Any other, as in `.net` or `c++`, is part of a name. */
const OPENING = /^[!¿¡"'\p{Ps}\p{Pi}]+/u;
const CLOSING = /[…"'\p{Terminal_Punctuation}\p{Pe}\p{Pi}\p{Pf}]+$/u;
const INNER_DASH = /(?<=.)\p{Pd}(?=.)/gu;

/** `Tide-Times?` may be read as `tide-times`, `tide times` or `tidetimes`, but not as `tide`. */
function readingsOf(token: string): string[] {
  const lower = lowerCase(token);
  const bare = lower.replace(OPENING, '').replace(CLOSING, '');
  return [
    lower,
    lower.replace(/^!|\?$/g, ''),
    lower.replace(/^!/, ''),
    bare,
    bare.replace(INNER_DASH, ' '),
    bare.replace(INNER_DASH, '').replaceAll('’', ''),
  ];
}

/** Whether the tokens that matched a phrase are that phrase and no more. */
export function spellsWhole(typed: string, phrase: string): boolean {
  const spells = ([token, ...others]: string[], rest: string): boolean => {
    if (token === undefined) return rest === '';
    return readingsOf(token).some(
      (reading) => rest.startsWith(`${reading} `) && spells(others, rest.slice(reading.length + 1)),
    );
  };
  return spells(wordsOf(typed), `${wordsOf(phrase).join(' ')} `);
}
