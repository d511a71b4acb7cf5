// The kit's dates and durations, narrowed or joined for this answer's sentences.
import {
  date,
  dayIn,
  duration,
  type DateOptions,
  type DateValue,
  type Slot,
  type SlotContext,
} from 'spice-runtime/kit';
import type { Span } from './spans';

type Look = DateOptions['look'];

/** A day, or a month or a year, which stands for its first day. */
export function goal(look: Look) {
  const slots = (['day', 'month', 'year'] as const).map((unit) => date({ look, unit }));
  return (text: string, context: SlotContext): DateValue | undefined =>
    slots.map((slot) => slot.read(text, context)).find(Boolean)?.value;
}

export function feast(look?: Look) {
  const days = date({ look });
  return (text: string, context: SlotContext): DateValue | undefined => {
    const value = days.read(text, context)?.value;
    return value?.feast ? value : undefined;
  };
}

const readFeast = feast();

/** `easter 2030`. One that is past and has a fixed date asks nothing: `halloween 1978` is a film. */
function readFeastOfYear(text: string, context: SlotContext): DateValue | undefined {
  const [year] = /\d{4}/.exec(text) ?? [];
  const found = year ? readFeast(text, context) : undefined;
  if (!found || found.day >= dayIn(context.reader.zone)) return found;
  const yearAfter = readFeast(text.replace(year!, String(Number(year) + 1)), context);
  return yearAfter?.iso.slice(5) === found.iso.slice(5) ? undefined : found;
}

const lengths = duration();

/** A length of time in days or longer units. */
export function span(text: string, context: SlotContext): Span | undefined {
  const { hours, minutes, seconds, ...parts } = lengths.read(text, context)?.value.parts ?? {};
  return (hours ?? minutes ?? seconds) === undefined && Object.values(parts).some(Boolean)
    ? parts
    : undefined;
}

export const feastOfYear: Slot<DateValue> = {
  mayRead: (query) => /\d{4}/.test(query),
  read(text, context) {
    const value = readFeastOfYear(text, context);
    return value && { value };
  },
};
