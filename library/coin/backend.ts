import { number, optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { flip } from './flip';

const MOST_COINS = 100;

export default defineGoodie({
  slots: { count: optional(number({ whole: true, min: 1, max: MOST_COINS })) },
  handle: ({ slots: { count = 1 }, t }) =>
    result(t('name'), flip(count, t), { aside_content: 'DDH.coin.again' }),
});
