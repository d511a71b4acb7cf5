import type { Mount } from 'spice-runtime';
import { faceOf, formatTime, type Face } from './face';

export const mount: Mount<Face> = (root, { update }) => {
  let banked = 0;
  let startedAt: number | undefined;
  let marks: number[] = [];
  let nextTick: ReturnType<typeof setTimeout>;

  // It reads the clock, as a hidden tab's timers are slowed.
  const elapsed = () => banked + (startedAt ? Math.max(0, Date.now() - startedAt) : 0);

  /** The figures change too often to draw the whole card for them. */
  function tick() {
    clearTimeout(nextTick);
    root.querySelector('.c-result__value')!.textContent = formatTime(elapsed());
    if (startedAt) nextTick = setTimeout(tick, 40);
  }

  function draw() {
    update(faceOf(elapsed(), Boolean(startedAt), marks));
    // A screen reader would say every change.
    const display = root.querySelector('.c-result__title')!;
    display.setAttribute('role', 'timer');
    display.setAttribute('aria-live', 'off');
    tick();
  }

  root.addEventListener('click', ({ target }) => {
    const isOn = (button: string) => (target as Element).closest(`.stopwatch__${button}`);
    if (isOn('start')) [banked, startedAt] = [elapsed(), startedAt ? undefined : Date.now()];
    else if (isOn('lap')) marks.push(elapsed());
    else if (isOn('reset')) [banked, startedAt, marks] = [0, undefined, []];
    else return;
    draw();
  });
  draw();
};
