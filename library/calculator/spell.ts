// A number in words.
import { toCardinal as german } from 'n2words/de-DE';
import { toCardinal as british } from 'n2words/en-GB';
import { toCardinal as indian } from 'n2words/en-IN';
import { toCardinal as american } from 'n2words/en-US';
import { toCardinal as french } from 'n2words/fr-FR';
import { toCardinal as chinese } from 'n2words/zh-Hans-CN';
import type { Result, Sum, Translate } from 'spice-runtime/kit';

/** By locale, or else by language. */
const SPELLERS: Record<string, (digits: string) => string> = {
  'en-US': american,
  'en-IN': indian,
  en: british,
  de: german,
  fr: french,
  // The package writes a leading ten as "one ten", which only a cheque does.
  zh: (digits) => chinese(digits, { formal: false }).replace(/(?<=^负?)一(?=十)/, ''),
};

export function spell({ result, text }: Sum, t: Translate): Result | undefined {
  const digits = result!.write('en').plain;
  const speller = SPELLERS[t.locale] ?? SPELLERS[t.locale.split('-')[0]!];
  // `007` is a name, and `one in words` a phrase.
  if (!speller || !/^-?\d{1,15}(?:\.\d{1,9})?$/.test(digits) || /^0\d|^\D+$/.test(text)) return undefined;
  return {
    title: speller(digits),
    subtitle: t('read.words', { a: result!.write(t.locale).title }),
    copy: true,
  };
}
