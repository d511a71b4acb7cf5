import { subjectOf } from '../_shared/query';

export interface Question {
  /** As CSS writes it. */
  css: string;
  /** `hex`, `rgb`... */
  wanted?: string;
}

const FORMAT = 'hex|hexadecimal|rgba?|hsla?|oklch|cmyk';
const CODE = `(?:(?:html |css )?(?<format>${FORMAT})(?: colou?r)?(?: (?:codes?|values?))?|(?:html |css )?colou?r (?:code|value)|(?:html|css) colou?r)`;

const CONVERSION = new RegExp(`^(?:convert )?(.+) (?:to|in|as) (${FORMAT})$`);
const FOR_CODE = [
  new RegExp(`^${CODE} (?:(?:for|of) )?(?:the )?(?:colou?r )?(?<name>[a-z ]+)$`),
  new RegExp(`^(?<name>[a-z ]+?)(?: colou?r)? ${CODE}$`),
];
const SAYS_COLOUR =
  /^(?:what colou?r is |(?:hex )?colou?r (?:code |hex )?)| (?:hex )?colou?r(?: code| name)?$/g;
const FUNCTION =
  /^(rgba?|hsla?|hwb|(?:ok)?lab|(?:ok)?lch) ?(?:\((.+)\)|(\d[\d.%]*(?:[, ]{1,2}[\d.%]+){2,3}))$/;
/** Without the spaces it would be one large number. */
const TRIPLE = /^(?:(?:1?\d?\d|2[0-4]\d|25[0-5])(?:, |$)){3}$/;
/** Alone, these are hashtags, or the numbers of issues and episodes. */
const NOT_A_COLOUR =
  /^#(?:(?!(.)\1\1)\d{3}|.{4}|\d{8}|ace|add|bad|bae|bbc|bed|bee|cab|dab|dad|fab|fad|fed|decade|facade)$/;

function readHex(text: string, isSaid: boolean): string | undefined {
  const [, mark, digits = ''] =
    /^(?:hex )?(#?)([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(?: hex)?$/.exec(text) ?? [];
  if (mark) return isSaid || !NOT_A_COLOUR.test(text) ? `#${digits}` : undefined;
  return isSaid && digits.length === 6 ? `#${digits}` : undefined;
}

function readFunction(text: string): string | undefined {
  const [, name, inBrackets, bare] = FUNCTION.exec(text) ?? [];
  const values = (inBrackets ?? bare)
    ?.replace('°', '')
    .split(/[\s,/]+/)
    .filter(Boolean);
  if (!name || !values || values.length > 4) return undefined;
  return `${name}(${values.slice(0, 3).join(' ')}${values[3] ? ` / ${values[3]}` : ''})`;
}

export function readQuestion(query: string): Question | undefined {
  const subject = subjectOf(query);
  const [, given = subject, wanted] = CONVERSION.exec(subject) ?? [];
  const text = given.replace(SAYS_COLOUR, '');
  // "123456 in hex" is about a number.
  const isSaid = text !== given || (wanted !== undefined && !wanted.startsWith('hex'));
  const css =
    readHex(text, isSaid) ??
    readFunction(text) ??
    (wanted && TRIPLE.test(text) && readFunction(`rgb(${text})`));
  if (css) return { css, wanted };

  const { name = wanted && text, format = wanted } =
    FOR_CODE.map((pattern) => pattern.exec(given)?.groups).find(Boolean) ?? {};
  // Letters that could be digits are no name.
  return name && /^[a-z ]+$/.test(name) && /[g-z]/.test(name)
    ? { css: name.replaceAll(' ', ''), wanted: format }
    : undefined;
}
