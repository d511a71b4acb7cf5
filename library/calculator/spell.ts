// A number in words.
import { toCardinal as german } from 'n2words/de-DE';
import { toCardinal as british } from 'n2words/en-GB';
import { toCardinal as indian } from 'n2words/en-IN';
import { toCardinal as american } from 'n2words/en-US';
import { toCardinal as french } from 'n2words/fr-FR';
import { toCardinal as italian } from 'n2words/it-IT';
import { toCardinal as european } from 'n2words/pt-PT';
import { toCardinal as chinese } from 'n2words/zh-Hans-CN';
import type { Result, Sum, Translate } from 'spice-runtime/kit';

/** Only below a thousand million, where Brazil's scales part from Portugal's, which are all that the package has. */
function portuguese(digits: string): string | undefined {
  if (/\d{10}/.test(digits)) return undefined;
  // The package leaves the "e" out of "um milhão e quinhentos mil".
  const endsInRoundThousands = /^-?\d+(?:0\d\d|\d00)000(?:\.|$)/.test(digits);
  const words = european(digits);
  return endsInRoundThousands ? words.replace(/(milhão|milhões) (?!e |vírgula)/, '$1 e ') : words;
}

/** By locale, or else by language. */
const SPELLERS: Record<string, (digits: string) => string | undefined> = {
  'en-US': american,
  'en-IN': indian,
  en: british,
  de: german,
  fr: french,
  // The package keeps the accent of "ventitré" inside a word, where it is dropped.
  it: (digits) => italian(digits).replace(/tré(?=\p{L})/gu, 'tre'),
  'pt-PT': portuguese,
  // Brazil spells three of the teens in its own way.
  pt: (digits) => portuguese(digits)?.replace(/deza(?=sseis|ssete|nove)/g, 'deze'),
  // The package writes a leading ten as "one ten", which only a cheque does.
  zh: (digits) => chinese(digits, { formal: false }).replace(/(?<=^负?)一(?=十)/, ''),
};

export function spell({ result, text }: Sum, t: Translate): Result | undefined {
  const digits = result!.write('en').plain;
  const speller = SPELLERS[t.locale] ?? SPELLERS[t.locale.split('-')[0]!];
  // `007` is a name, and `one in words` a phrase.
  if (!speller || !/^-?\d{1,15}(?:\.\d{1,9})?$/.test(digits) || /^0\d|^\D+$/.test(text)) return undefined;
  const title = speller(digits);
  if (!title) return undefined;
  return {
    title,
    subtitle: t('read.words', { a: result!.write(t.locale).title }),
    copy: true,
  };
}
