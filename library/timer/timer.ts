import { createWatch, formatSeconds } from '../_shared/watch';

function ring(audio: AudioContext) {
  for (const delay of [0, 0.3, 0.6, 1.4, 1.7, 2]) {
    const tone = new OscillatorNode(audio, { frequency: 880 });
    tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
    tone.start(audio.currentTime + delay);
    tone.stop(audio.currentTime + delay + 0.15);
  }
}

function wire(root: HTMLElement) {
  const part = (name: string) => root.querySelector<HTMLElement>(name)!;
  const [display, start, done] = [part('.c-result__value'), part('.timer__start'), part('.timer__done')];
  const fields = [...root.querySelectorAll('input')];
  const watch = createWatch();
  let audio: AudioContext | undefined;
  let nextTick: ReturnType<typeof setTimeout>;

  const secondsIn = ({ value, dataset }: HTMLInputElement) =>
    Math.min(99, Math.max(0, Number(value))) * Number(dataset.size);
  const timeLeft = () =>
    1000 * Math.round(fields.reduce((sum, field) => sum + secondsIn(field), 0)) - watch.elapsed();

  function draw() {
    clearTimeout(nextTick);
    const left = Math.max(0, timeLeft());
    if (watch.isRunning() && !left) {
      watch.reset();
      done.textContent = 'Time is up';
      if (audio) ring(audio);
    }
    display.textContent = formatSeconds(Math.ceil(left / 1000));
    start.textContent = watch.isRunning() ? 'Pause' : watch.elapsed() ? 'Resume' : 'Start';
    if (watch.isRunning()) nextTick = setTimeout(draw, left % 1000 || 1000);
  }

  const act = (change: () => void) => () => {
    done.textContent = '';
    change();
    draw();
  };
  start.onclick = act(() => {
    // A browser allows sound only if it is set up in a click.
    audio ??= new AudioContext();
    watch.toggle();
  });
  part('.timer__reset').onclick = act(watch.reset);
  for (const field of fields) field.oninput = act(watch.reset);
  part('[aria-live]').setAttribute('role', 'timer');
  part('[aria-live]').setAttribute('aria-live', 'off');
}

DDH.timer!.build = () => {
  let isWired = false;
  return {
    onShow() {
      if (!isWired) wire(Spice.getDOM('timer')[0]!);
      isWired = true;
    },
  };
};
