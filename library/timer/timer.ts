import type { Mount } from 'spice-runtime';
import { createAlarm } from './alarm';
import { formatSeconds, type Face } from './face';

/** `setTimeout` takes a longer delay as none. */
const LONGEST_DELAY = 2 ** 31 - 1;

const secondsIn = ({ value, dataset }: HTMLInputElement): number =>
  Math.max(0, Number(value)) * Number(dataset.size);

export const mount: Mount<Face> = (root, { data, update, signal, t }) => {
  const alarm = createAlarm(t('up'), signal);
  const length = () =>
    1000 * Math.round([...root.querySelectorAll('input')].reduce((sum, field) => sum + secondsIn(field), 0));
  let endsAt: number | undefined;
  let leftAtPause: number | undefined;
  let nextTick: ReturnType<typeof setTimeout>;
  let lastTick: typeof nextTick;

  function draw() {
    clearTimeout(nextTick);
    const left = endsAt ? Math.max(0, endsAt - Date.now()) : (leftAtPause ?? length());
    const isUp = Boolean(endsAt) && !left;
    if (isUp) {
      stop();
      alarm.raise();
    }
    const action = endsAt ? 'pause' : leftAtPause ? 'resume' : 'start';
    update({ ...data, title: formatSeconds(Math.ceil(left / 1000)), action, isUp });
    // A screen reader would say every second.
    const display = root.querySelector('[aria-live]')!;
    display.setAttribute('role', 'timer');
    display.setAttribute('aria-live', 'off');
    if (endsAt) nextTick = setTimeout(draw, left % 1000 || 1000);
  }

  function start() {
    const left = leftAtPause ?? length();
    if (!left || endsAt) return;
    alarm.arm();
    endsAt = Date.now() + left;
    // In a hidden tab, a chain of time-outs may run only once a minute. One alone is on time.
    lastTick = setTimeout(draw, Math.min(left, LONGEST_DELAY));
  }

  function stop(left?: number) {
    clearTimeout(lastTick);
    [endsAt, leftAtPause] = [undefined, left];
  }

  function act(change: () => void) {
    alarm.clear();
    change();
    draw();
  }

  root.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('.timer__reset')) act(stop);
    if ((target as Element).closest('.timer__start'))
      act(() => (endsAt ? stop(Math.max(1, endsAt - Date.now())) : start()));
  });
  root.addEventListener('input', () => act(stop));
  root.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    // The bar may be inside the host's search form.
    event.preventDefault();
    act(start);
  });
  draw();
};
