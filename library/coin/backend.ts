import { defineGoodie } from 'spice-runtime/server';
import { readNumber } from '../_shared/numbers';
import { requestIn } from '../_shared/request';
import { result } from 'spice-runtime/kit';
import { flip } from './flip';

const MOST_COINS = 100;
const PHRASINGS = [
  /^(?:flip|toss|throw) (?:me )?(?:a |the )?coin(?: (\w+) times)?(?: for me| online)?$/,
  /^(?:flip|toss|throw) (\w+) coins?$/,
  /^(?:random |online |virtual )?coin ?(?:flip|flipper|toss)(?: online| simulator)?$/,
  /^heads or tails$/,
];

export default defineGoodie({
  triggers: { any: ['coin', 'coins', 'coinflip', 'cointoss', 'heads or tails'] },
  handle({ query }) {
    const text = requestIn(query);
    const match = PHRASINGS.map((phrasing) => phrasing.exec(text)).find(Boolean);
    const count = match && readNumber(match[1] ?? '1', 'en');
    if (!count || !Number.isInteger(count) || count > MOST_COINS) return;
    const subtitle = count === 1 ? 'One flip of a fair coin' : `${count} flips of a fair coin`;
    return result('Coin', { count, ...flip({ count }), subtitle }, { aside_content: 'DDH.coin.again' });
  },
});
