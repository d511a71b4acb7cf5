import { number, optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { pick } from './pick';

const MOST_NUMBERS = 50;
const end = optional(number({ whole: true }));

export default defineGoodie({
  slots: { least: end, most: end, count: optional(number({ whole: true, min: 1, max: MOST_NUMBERS })) },
  handle({ slots: { least = 1, most = 100, count = 1 }, t }) {
    if (least === most || !Number.isSafeInteger(Math.abs(most - least) + 1)) return;
    const range = { least: Math.min(least, most), most: Math.max(least, most), count };
    return result(t('name'), pick(range, t), { aside_content: 'DDH.random_number.again' });
  },
});
