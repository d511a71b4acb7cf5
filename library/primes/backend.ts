import { number, numbers, optional, readerOf, result, type Slot } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import * as answers from './answers';

/** Of all the numbers in a query. More would hold the server up. */
const MOST_DIGITS = 200;
const LONG = /^(?:\d{1,80}|[1-9]\d{0,2}(?:[,.' ]\d{3}){4,25})$/;
const exact = number({ whole: true, min: 0 });

/** A whole number, which may have more digits than a `number` holds. */
const wholeFrom = (least: bigint): Slot<bigint> => ({
  longest: 51,
  read(text, context) {
    // `es un primo` is about a cousin.
    if (context.words?.('articles').has(text.toLowerCase())) return undefined;
    const digits = LONG.test(text) ? text.replace(/\D/g, '') : exact.read(text, context)?.value;
    return digits !== undefined && BigInt(digits) >= least ? { value: BigInt(digits) } : undefined;
  },
});
const whole = wholeFrom(0n);

export default defineGoodie({
  slots: {
    wanted: Object.keys(answers) as (keyof typeof answers)[],
    number: optional(whole),
    large: optional(wholeFrom(100n)),
    numbers: optional(numbers(whole)),
  },
  handle(request) {
    const { slots, t } = request;
    const given = (slots.numbers ?? [slots.number ?? slots.large]) as [bigint, ...bigint[]];
    const data =
      given.join('').length <= MOST_DIGITS && answers[slots.wanted](given, readerOf(request).locale, t);
    return data ? result(t('name'), data) : undefined;
  },
});
