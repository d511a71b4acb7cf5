import type { Mount } from 'spice-runtime';
import { MINUTE, offsetAt } from 'spice-runtime/kit';
import { cardOf, type Clock, type Dial } from './card';

/** A browser whose rules lack the zone, or differ from the server's, must not change the answer. */
function trusted(clock: Clock, now: number): Clock {
  try {
    if (offsetAt(clock.zone, now) === clock.offset) return clock;
  } catch {
    // It does not know the zone.
  }
  return { ...clock, zone: '' };
}

export const mount: Mount<{ dial: Dial; now: number }> = (
  root,
  { data: { dial: given, now: madeAt }, update, t },
) => {
  // The server's clock is more likely to be right than the reader's.
  const lead = madeAt - Date.now();
  const dial = {
    ...given,
    clocks: given.clocks.map((clock) => trusted(clock, madeAt)),
    own: given.own && trusted(given.own, madeAt),
  };
  let minute = Math.floor(madeAt / MINUTE);

  setInterval(() => {
    const now = Date.now() + lead;
    if (Math.floor(now / MINUTE) === minute) return;
    minute = Math.floor(now / MINUTE);
    update({ ...cardOf(dial, now, t), dial, now });
    // A screen reader should not call out each minute.
    root.querySelector('[aria-live]')?.removeAttribute('aria-live');
  }, 1000);
};
