import { defineGoodie } from 'spice-runtime/server';
import { readNumber } from '../_shared/numbers';
import { requestIn } from '../_shared/request';
import { result } from 'spice-runtime/kit';
import { write, type Unit } from './write';

const MOST: Record<Unit, number> = { word: 1000, sentence: 100, paragraph: 20 };

const AMOUNT = /\b(\w+) (word|sentence|paragraph)s?(?: of)?/;
const REQUEST =
  /^(?:generate )?(?:(?:lorem ipsum(?: dolor(?: sit amet)?)?|lipsum)(?: text)?|(?:filler|placeholder|dummy) text)(?: generator| copy(?: and)? paste)?(?: (\d+))?$/;

export default defineGoodie({
  triggers: { any: ['lorem ipsum', 'lipsum', 'filler text', 'placeholder text', 'dummy text'] },
  handle({ query }) {
    const text = requestIn(query);
    const asked = REQUEST.exec(text.replace(AMOUNT, '').replace(/ +/g, ' ').trim());
    if (!asked) return;
    const [, amount = asked[1] ?? '1', named = 'paragraph'] = AMOUNT.exec(text) ?? [];
    const [count, unit] = [amount === 'a' ? 1 : readNumber(amount, 'en'), named as Unit];
    if (!count || !Number.isInteger(count) || count > MOST[unit]) return;
    const data = { paragraphs: write(count, unit), amount: `${count} ${unit}${count > 1 ? 's' : ''}` };
    return {
      ...result('Filler text', data, { content: 'DDH.filler_text.content' }),
      answer: data.paragraphs.join('\n\n'),
    };
  },
});
