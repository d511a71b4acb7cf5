import type { Draw } from './chance';

/** Gives the answer `name` a script by which its `.js-again` button draws again, from the answer's own data. */
export function drawAgain<Data>(name: string, draw: (data: Data) => Draw): void {
  DDH[name]!.build = ({ data }) => ({
    onShow() {
      const root = Spice.getDOM(name)[0]!;
      root.querySelector<HTMLElement>('.js-again')!.onclick = () => {
        const { title, description = '' } = draw(data as Data);
        const value = root.querySelector('.c-result__value')!;
        value.textContent = title;
        root.querySelector('.c-result__note')?.replaceChildren(description);
        // Otherwise the same result twice would look as if nothing had happened.
        value.animate({ opacity: [0, 1] }, 250);
      };
    },
  });
}
