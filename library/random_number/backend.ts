import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { formatNumber, readNumber } from '../_shared/numbers';
import { requestIn } from '../_shared/request';
import { result } from 'spice-runtime/kit';
import { pick } from './pick';

const MOST_NUMBERS = 50;

const REQUEST =
  /^(?:(?:(?:generate|get|pick|choose) )?(?:an? |(\w+) )?random (?:whole )?(?:number|integer|int)s?(?: generator| picker)?|(?:pick|choose) a number|rng|rand(?:om)?(?= (?:between |from )?-?\d))(?: (.+))?$/;
const BOUNDS = /^(?:between |from )?(.+?)(?: (?:and|to|through|&) | ?\.\. ?|(?<=\d) ?- ?)(.+)$/;

function readBounds(text: string | undefined, locale: string): number[] {
  if (!text) return [1, 100];
  const [, ...ends] = BOUNDS.exec(text.replace(/^(?:up to|out of) /, '1 to ')) ?? [];
  return ends.map((end) => readNumber(end, locale) ?? NaN).sort((a, b) => a - b);
}

export default defineGoodie({
  triggers: { any: ['random', 'rand', 'rng', 'pick a number', 'choose a number'] },
  handle({ query, lang }) {
    const [isAsked, howMany = '1', bounds] = REQUEST.exec(requestIn(query)) ?? [];
    if (!isAsked) return;
    const locale = localeOf(lang);
    const count = readNumber(howMany, locale) ?? NaN;
    const [least = NaN, most = NaN] = readBounds(bounds, locale);
    if (![least, most, most - least + 1, count].every(Number.isSafeInteger)) return;
    if (least === most || count < 1 || count > MOST_NUMBERS) return;

    const range = { least, most, count };
    const [from, to] = [least, most].map((end) => formatNumber(BigInt(end), locale));
    const subtitle = `${count > 1 ? `${count} whole numbers` : 'A whole number'} from ${from} to ${to}${count > 1 ? ', which may repeat' : ''}`;
    const data = { ...range, ...pick(range), subtitle, copy: true };
    return result('Random number', data, { aside_content: 'DDH.random_number.again' });
  },
});
