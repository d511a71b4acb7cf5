import { number, optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { notation, readNotation, USUAL_THROW } from './notation';
import { roll, type Throw } from './roll';

const [MOST_DICE, MOST_SIDES] = [100, 1_000_000];

const isPossible = ({ dice }: Throw): boolean =>
  dice.every(({ count, sides }) => count >= 1 && sides >= 2 && sides <= MOST_SIDES) &&
  dice.reduce((sum, { count }) => sum + count, 0) <= MOST_DICE;

export default defineGoodie({
  triggers: USUAL_THROW,
  slots: {
    count: optional(number({ whole: true })),
    sides: optional(number({ whole: true })),
    notation: optional(notation),
  },
  handle({ slots: { count = 1, sides = 6, notation }, query, t }) {
    const wanted =
      USUAL_THROW.test(query) && !notation
        ? readNotation(query)
        : (notation ?? { dice: [{ count, sides }], bonus: 0 });
    if (!wanted || !isPossible(wanted)) return;
    return result(t('name'), roll(wanted, t), { aside_content: 'DDH.dice.again' });
  },
});
