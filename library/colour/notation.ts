// Colours as people type them. Each reader gives the colour as CSS writes it.
import { colorsNamed } from 'culori/fn';

const FUNCTION =
  /^(rgba?|hsla?|hwb|(?:ok)?lab|(?:ok)?lch) ?(?:\((.+)\)|(\d[\d.%]*(?:[, ]{1,2}[\d.%]+){2,3}))$/;
/** Without the spaces it would be one large number. */
const TRIPLE = /^(?:(?:1?\d?\d|2[0-4]\d|25[0-5])(?:, |$)){3}$/;
const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
/** Alone, these are hashtags, or the numbers of issues and episodes. */
const NOT_A_COLOUR =
  /^#(?:(?!(.)\1\1)\d{3}|.{4}|\d{8}|ace|add|bad|bae|bbc|bed|bee|cab|dab|dad|fab|fad|fed|decade|facade)$/;

const plain = (typed: string): string => typed.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');

function readFunction(text: string): string | undefined {
  const [, name, inBrackets, bare] = FUNCTION.exec(text) ?? [];
  const values = (inBrackets ?? bare)
    ?.replace('°', '')
    .split(/[\s,/]+/)
    .filter(Boolean);
  if (!name || !values || values.length > 4) return undefined;
  return `${name}(${values.slice(0, 3).join(' ')}${values[3] ? ` / ${values[3]}` : ''})`;
}

/** A notation that is a colour whatever stands beside it. */
export function readCode(typed: string): string | undefined {
  const text = plain(typed);
  return HEX.test(text) && !NOT_A_COLOUR.test(text) ? text : readFunction(text);
}

/** Also one that is a colour only where the query says so. */
export function readAnyCode(typed: string): string | undefined {
  const text = plain(typed);
  if (HEX.test(text)) return text;
  return /^[\da-f]{6}$/.test(text) ? `#${text}` : readFunction(text);
}

export const readTriple = (typed: string): string | undefined =>
  TRIPLE.test(typed) ? readFunction(`rgb(${typed})`) : undefined;

export function readName(typed: string): string | undefined {
  const name = typed.toLowerCase().replaceAll(' ', '');
  return Object.hasOwn(colorsNamed, name) ? name : undefined;
}
