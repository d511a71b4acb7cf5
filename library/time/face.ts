import { DAY, formatClock } from '../_shared/clock';
import { formatDay } from '../_shared/days';

/** What the answer needs to go on telling the time. */
export interface Dial {
  locale: string;
  offset: number;
  label: string;
  others: { label: string; offset: number }[];
}

/** The back end draws the clocks with this, and the script redraws them. */
export const faceOf = ({ locale, offset, label, others }: Dial, now: number) => ({
  title: formatClock(now + offset, locale),
  subtitle: `${label} · ${formatDay(Math.floor((now + offset) / DAY), locale)}`,
  facts: others.map((other) => ({ label: other.label, value: formatClock(now + other.offset, locale) })),
});
