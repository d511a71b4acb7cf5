import { faceOf, type Dial } from './face';

DDH.time!.build = ({ data: { dial, now } }: { data: { dial?: Dial; now: number } }) => {
  // The server's clock is more likely to be right than the reader's.
  const lead = now - Date.now();
  let ticking: ReturnType<typeof setInterval>;

  function draw(root: HTMLElement, dial: Dial) {
    const { title, subtitle, facts } = faceOf(dial, Date.now() + lead);
    const texts = [title, subtitle, ...facts.map(({ value }) => value)];
    const fields = root.querySelectorAll('.c-result__value, .c-result__sub, dd bdi');
    for (const [at, text] of texts.entries())
      if (fields[at]!.textContent !== text) fields[at]!.textContent = text;
  }

  return {
    onShow() {
      const root = Spice.getDOM('time')[0]!;
      // A screen reader should not call out each minute.
      root.querySelector('[aria-live]')?.removeAttribute('aria-live');
      if (dial) ticking = setInterval(() => draw(root, dial), 1000);
    },
    onHide: () => clearInterval(ticking),
  };
};
