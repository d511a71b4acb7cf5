import {
  currency,
  money,
  number,
  optional,
  quantity,
  sum,
  time,
  unit,
  type Slot,
  type Sum,
} from 'spice-runtime/kit';
import { FORMULAS, PERIODS } from './formulas/table';
import { QUESTIONS } from './questions';

/** A slot that takes only some of what another does. */
const only = <Value>(slot: Slot<Value>, test: (value: Value) => unknown): Slot<Value> => ({
  ...slot,
  read(text, context) {
    const reading = slot.read(text, context);
    return reading && test(reading.value) ? reading : undefined;
  },
});

/** A graph works its sum out at 500 points. */
const MOST_SIGNS = 20;

const [sums, unknowns] = [sum(), sum({ unknown: true })];
const isOf =
  (...kinds: string[]) =>
  ({ signs, result }: Sum) =>
    !signs.length && result && kinds.includes(result.kind);

// These stand before other slots, so each is offered a query in many lengths.
const [part, amount] = [24, 12].map((longest) => ({ ...sums, longest })) as [Slot<Sum>, Slot<Sum>];
const worked = only(part, ({ result }) => result);
const percent = only(amount, isOf('percent'));
const size = only(amount, isOf('number', 'length'));
const clock = only(time(), ({ eitherHalf }) => !eitherHalf);
const curve = only(
  unknowns,
  ({ signs }) => signs.length > 0 && signs.length <= MOST_SIGNS && !signs.includes('='),
);

const equation = only(unknowns, ({ signs }) => signs.includes('='));
const sumOrEquation: Slot<Sum> = {
  ...sums,
  read: (text, context) =>
    sums.read(text, context) ?? (/[\d=]/.test(text) ? equation.read(text, context) : undefined),
};

/** `16:9`, `2.35:1` */
function ratio(text: string): [across: string, down: string] | undefined {
  const [, across, down] = /^(\d{1,2}(?:[.,]\d\d?)?) ?[:：] ?(\d{1,2})$/.exec(text) ?? [];
  return across && down ? [across, down] : undefined;
}

export const slots = {
  asking: optional(['question', 'order']),
  keypad: optional(['open']),
  sum: optional(sumOrEquation),
  to: optional(unit()),
  currency: optional(currency()),

  question: optional(QUESTIONS),
  a: optional(worked),
  b: optional(worked),
  percent: optional(percent),

  spelt: optional(only(amount, isOf('number'))),

  from: optional(time()),
  until: optional(time()),
  start: optional(clock),
  end: optional(clock),
  pause: optional(quantity({ kind: 'time' })),

  curve: optional(curve),
  curveOfX: optional(only(curve, ({ unknown }) => unknown === 'x')),

  formula: optional(Object.keys(FORMULAS) as (keyof typeof FORMULAS)[]),
  area: optional(unit({ kind: 'area' })),
  radius: optional(size),
  diameter: optional(size),
  side: optional(size),
  length: optional(size),
  width: optional(size),
  height: optional(size),
  base: optional(size),
  weight: optional(quantity({ kind: 'weight' })),
  stature: optional(quantity({ kind: 'length' })),
  principal: optional(money({ bare: true })),
  rate: optional(percent),
  term: optional(quantity({ kind: 'time' })),
  times: optional(['1', '2', '4', '12', '365']),
  ratio: optional(ratio),
  pay: optional(money({ bare: true })),
  paid: optional(PERIODS),
  wanted: optional(PERIODS),
  hours: optional(number({ min: 1, max: 168 })),
};
