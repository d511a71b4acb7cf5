import { barIn, containerOf, type Placed } from './container';
import { whenEnded } from './lifetime';
import { PAUSE_MS } from './pace';

/** Room that is given back this soon is part of one movement with the answer's arrival. */
const UNNOTICED_MS = 150;

/** The height that a container keeps during one search, so that the results below it stay where they are. */
export interface Room {
  /** Keeps room for an answer that is on its way, unless the last answer's is still kept. */
  expect(height: number): void;
  /** To be called when an answer shows, or none is expected any more. */
  settle(): void;
}

/** The height of a container that has an answer or keeps room for one, as `min-height` measures it. */
export const heightInUse = (container: HTMLElement | null): number =>
  container && (barIn(container) || container.style.minHeight)
    ? parseFloat(getComputedStyle(container).height) || container.offsetHeight
    : 0;

/** `inherited` is the height that the last query left. All is given back when `signal` aborts. */
export function keepRoom(place: Placed, inherited: number, signal: AbortSignal): Room {
  let restore: (() => void) | undefined;
  /** The room is the answer's own, and the reader has seen the results below it since then. */
  let ownSince = Infinity;

  function keep(height: number): void {
    const container = containerOf(place);
    if (!container) return;
    const { style } = container;
    const { minHeight, display } = style;
    restore = () => Object.assign(style, { minHeight, display });
    style.minHeight = `${height}px`;
    if (getComputedStyle(container).display === 'inline') style.display = 'block';
  }

  function giveBack(): void {
    restore?.();
    restore = undefined;
  }

  if (inherited) keep(inherited);
  whenEnded(signal, giveBack);
  return {
    expect(height) {
      if (height === inherited) ownSince = -Infinity;
      if (inherited) return;
      ownSince = performance.now();
      keep(height);
    },
    settle() {
      if (barIn(containerOf(place))) {
        // A shorter answer keeps the room that it was given, or the results would move back up.
        if (performance.now() - ownSince < UNNOTICED_MS) giveBack();
      }
      // The next key may bring an answer back.
      else if (inherited) setTimeout(giveBack, PAUSE_MS);
      else giveBack();
    },
  };
}
