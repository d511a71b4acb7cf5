import { remember } from '../remember';
import { plainSigns, readFigure, scaled } from './figures';
import { decimalMarkOf, intlFormat } from './format';

const bare = (word: string): string => word.toLowerCase().replace(/[.\s]/g, '');

/** What may follow the digits in a field, such as `k`, `million`, `Mio.` or `万`, and what it multiplies them by. */
const scalesOf = /* @__PURE__ */ remember((locale) => {
  const scales = new Map(Object.entries({ '': 1, '%': 1, bn: 1e9 }));
  // The locale's come last, and win: a German `Billion` is an English trillion.
  for (const tag of ['en', locale])
    for (const compactDisplay of ['short', 'long'] as const)
      for (let power = 3; power <= 12; power++)
        for (const count of [1, 2, 5]) {
          const value = count * 10 ** power;
          const parts = intlFormat(tag, { notation: 'compact', compactDisplay }).formatToParts(value);
          const part = (type: string) =>
            parts.flatMap((one) => (one.type === type ? one.value : [])).join('');
          if (part('compact') && part('integer'))
            scales.set(bare(part('compact')), value / Number(part('integer')));
        }
  return scales;
});

/**
 * Reads what a reader has typed in a field: `1,5`, `1 1/2`, `250k`, `2 million`. A sign of a currency or `%` is let go,
 * as the field's label says what it holds, so `6%` is 6. It gives nothing if the text is not one number.
 */
export function readNumber(text: string, locale: string): number | undefined {
  const plain = plainSigns(text.replace(/\p{Sc}/u, ''));
  // The mark at the end of `12.` is one whose decimals are yet to be typed.
  const [, sign, figure, word = ''] = /^([-+]?) ?(.*\d)[.,]? ?(\D*)$/.exec(plain) ?? [];
  const size = figure ? readFigure(figure, decimalMarkOf(locale)) : undefined;
  const scale = word ? scalesOf(locale).get(bare(word)) : 1;
  if (size === undefined || !scale || /^[.,]/.test(word)) return undefined;
  const value = scaled(sign === '-' ? 0 - size : size, scale);
  return Number.isFinite(value) ? value : undefined;
}
