import { createWatch, formatSeconds } from '../_shared/watch';

const format = (time: number): string =>
  `${formatSeconds(Math.floor(time / 1000))}.${String(Math.floor(time / 10) % 100).padStart(2, '0')}`;

DDH.stopwatch!.build = () => {
  const watch = createWatch();
  let lapStart = 0;
  let nextTick: ReturnType<typeof setTimeout>;

  function onShow() {
    const root = Spice.getDOM('stopwatch')[0]!;
    const part = (name: string) => root.querySelector<HTMLElement>(`.stopwatch__${name}`)!;
    const display = root.querySelector('.c-result__value')!;
    display.parentElement!.setAttribute('role', 'timer');
    display.parentElement!.setAttribute('aria-live', 'off');

    function tick() {
      clearTimeout(nextTick);
      display.textContent = format(watch.elapsed());
      if (watch.isRunning()) nextTick = setTimeout(tick, 40);
    }
    function draw() {
      part('start').textContent = watch.isRunning() ? 'Stop' : watch.elapsed() ? 'Resume' : 'Start';
      part('lap').toggleAttribute('disabled', !watch.isRunning());
      tick();
    }

    part('start').onclick = () => {
      watch.toggle();
      draw();
    };
    part('lap').onclick = () => {
      const [now, lap] = [watch.elapsed(), document.createElement('li')];
      lap.textContent = `Lap ${part('laps').children.length + 1}: ${format(now - lapStart)}`;
      part('laps').append(lap);
      lapStart = now;
    };
    part('reset').onclick = () => {
      watch.reset();
      lapStart = 0;
      part('laps').replaceChildren();
      draw();
    };
  }

  return { onShow };
};
