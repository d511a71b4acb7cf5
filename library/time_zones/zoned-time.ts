import { date, time, zone, type DateValue, type Slot, type TimeValue, type Zone } from 'spice-runtime/kit';

export interface ZonedTime {
  time: TimeValue;
  from: Zone;
  day?: DateValue;
}

const [times, zones, dates] = [time(), zone(), date()];
const LONGEST_TIME = 2;

/**
 * `3pm pst`, `9:30 am cet tomorrow`. As three slots, that sentence would have no word of its own, and the end of
 * every query would be looked up as a place.
 */
export const zonedTime: Slot<ZonedTime> = {
  mayRead: (query) => /\d/.test(query),
  read(text, context) {
    if (!/^\d/.test(text)) return undefined;
    const words = text.split(/\s+/);
    const read = <Value>(slot: Slot<Value>, from: number, to?: number) =>
      slot.read(words.slice(from, to).join(' '), context);
    for (let start = Math.min(LONGEST_TIME, words.length - 1); start > 0; start--) {
      const time = read(times, 0, start)?.value;
      for (let end = words.length; time && end > start; end--) {
        const { value: named, doubtful } = read(zones, start, end) ?? {};
        // After a time, `central` is a zone. `cat` and `reading` are still words.
        const from = doubtful && (named?.place || named?.exact) ? undefined : named;
        const day = from && end < words.length ? read(dates, end)?.value : undefined;
        if (from && (day || end === words.length)) return { value: { time, from, day } };
      }
    }
  },
};

/** `1500`, before `utc` or another zone. */
export const fourFigures: Slot<TimeValue> = {
  longest: 1,
  mayRead: (query) => /\d{4}/.test(query),
  read(text) {
    const [, hour, minute] = /^([01]\d|2[0-3])([0-5]\d)$/.exec(text) ?? [];
    return hour ? { value: { hour: Number(hour), minute: Number(minute), second: 0 } } : undefined;
  },
};
