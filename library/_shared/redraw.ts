// For scripts that work a `result` out again as the reader types.
import { readNumber } from './numbers';
import { tidy } from './query';
import type { Fact, Result } from 'spice-runtime/kit';

/** Makes a `build` hook that runs `start` the first time that the answer's tab opens. */
export const whenFirstShown =
  <Data>(name: string, start: (root: HTMLElement, data: Data) => void) =>
  ({ data }: { data?: unknown }) => {
    let isStarted = false;
    return {
      onShow() {
        if (!isStarted) start(Spice.getDOM(name)![0]!, data as Data);
        isStarted = true;
      },
    };
  };

const element = (tag: string, ...content: (string | Node)[]): HTMLElement => {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
};

function drawFact({ label, value }: Fact): HTMLElement {
  const fact = element('div', element('dt', label), element('dd', element('bdi', value)));
  fact.className = 'c-result__fact';
  return fact;
}

/** Writes a new result over the one that is shown. A part that was not drawn at first stays out. */
export function redraw(root: HTMLElement, { title = '', plain, unit, subtitle, facts = [] }: Result): void {
  const part = (name: string) => root.querySelector<HTMLElement>(`.c-result__${name}`);
  part('value')?.replaceChildren(title);
  part('value')?.setAttribute('data-plain', String(plain ?? ''));
  part('unit')?.replaceChildren(unit ?? '');
  part('sub')?.replaceChildren([subtitle].flat().join(' · '));
  if (facts.length) part('facts')?.replaceChildren(...facts.map(drawFact));
  // Stale facts keep their room, or the controls below would jump from under the reader's finger.
  part('facts')?.style.setProperty('visibility', facts.length ? 'visible' : 'hidden');
}

/** `NaN` while the field holds no number. */
export const numberIn = (field: HTMLInputElement, locale: string): number =>
  readNumber(tidy(field.value).toLowerCase(), locale) ?? NaN;

/** Works a result out again from all of its fields, in their order, whenever one changes. */
export function followFields(
  root: HTMLElement,
  locale: string,
  describe: (numbers: number[]) => Result | undefined,
): void {
  root.addEventListener('input', () => {
    const numbers = [...root.querySelectorAll('input')].map((field) => numberIn(field, locale));
    redraw(root, describe(numbers) ?? { title: '…', subtitle: 'Check the numbers below' });
  });
}
