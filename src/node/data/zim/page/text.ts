// An element as the plain text that a reader sees.
import { tidy } from '../../keys';
import { isFormula, isHidden, isSound } from './roles';
import { SOUND, withoutSounds } from './sounds';
import { attributeOf, findFirst, isTag, type Element, type Parent } from './tree';

/** Stands for a formula that plain text cannot show. */
export const FORMULA = '\ufffc';
const LINE = '\ue001';
const isBlock = isTag('br', 'p', 'div', 'li', 'ul', 'ol', 'dd', 'dt', 'tr', 'td', 'th', 'hr');
const NOTE_MARK = /\[(\d{1,3}|[a-z]|[a-z]+ \d{1,2})\]/;

const byPlainForm = (letters: string) => new Map([...letters].map((one) => [one.normalize('NFKC'), one]));
const SMALL_LETTERS: Record<string, [Map<string, string>, string]> = {
  sup: [byPlainForm('⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵈᵉʰⁿᵒʳˢᵗˣ').set('-', '⁻'), '^'],
  sub: [byPlainForm('₀₁₂₃₄₅₆₇₈₉₊₋ₙₓ').set('-', '₋'), '_'],
};

/** Run together, 10 to the 3 would read as 103. */
function raisedOrLowered(text: string, [letters, sign]: [Map<string, string>, string]): string {
  if (NOTE_MARK.test(text)) return '';
  const small = [...text].map((letter) => letters.get(letter));
  if (small.every(Boolean)) return small.join('');
  return small.length > 1 ? `${sign}(${text})` : sign + text;
}

function formulaOf(element: Element): string {
  const texOf = (one: Element) => attributeOf(one, 'alttext') || attributeOf(one, 'alt');
  const holder = findFirst(element, (one) => Boolean(texOf(one))) ?? element;
  const tex = texOf(holder).replace(/^\{\\(?:display|text)style (.*)\}$/s, '$1');
  return !tex || /[\\{]/.test(tex) ? FORMULA : tex;
}

function gather({ childNodes }: Parent, isSkipped: (element: Element) => boolean): string {
  const pieces = childNodes.map((node) => {
    if ('value' in node) return node.value;
    if (!('tagName' in node)) return '';
    if (isSound(node)) return SOUND;
    if (isHidden(node) || isSkipped(node)) return '';
    if (isFormula(node)) return formulaOf(node);
    const text = gather(node, isSkipped);
    // A fraction's numerator and denominator are small too.
    const isOfFraction = /\b(frac|sfrac)\b/.test(attributeOf(node.parentNode as Element, 'class'));
    if (!isOfFraction && Object.hasOwn(SMALL_LETTERS, node.tagName))
      return raisedOrLowered(text.trim(), SMALL_LETTERS[node.tagName]!);
    return isBlock(node) ? LINE + text + LINE : text;
  });
  return pieces.join('');
}

/** Its lines, without footnote marks, hidden text and pronunciations. */
export function linesOf(
  element: Element,
  sounds: string[],
  isSkipped: (element: Element) => boolean = () => false,
): string[] {
  const text = tidy(gather(element, isSkipped).replace(/[\u00ad\u200b\u2060\ufeff]/g, ''));
  return withoutSounds(text, sounds).split(LINE).map(tidy).filter(Boolean);
}

/** Cut between words, where the language has spaces. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most).replace(/[\s,;:]+\S{0,30}$|[\ud800-\udbff]$/, '')}…`;
}
