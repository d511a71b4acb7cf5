/** Hebrew, Arabic and their neighbours, with their presentation forms. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

/**
 * As `dir="auto"`, which goes by the first letter, but a few right-to-left letters do not turn the rest around:
 * an English line may start with an Arabic time.
 */
export function directionOf(text: string): 'ltr' | 'rtl' {
  const letters = text.match(/\p{L}/gu) ?? [text];
  const isTurned = hasRightToLeft(letters[0]!) && letters.filter(hasRightToLeft).length * 3 >= letters.length;
  return isTurned ? 'rtl' : 'ltr';
}
