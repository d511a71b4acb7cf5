import { makePassword } from './make';

function start(root: HTMLElement): void {
  const field = (name: string) => root.querySelector<HTMLInputElement>(`.js-${name}`)!;
  const renew = () => {
    const length = field('length').valueAsNumber;
    const recipe = { length, digits: field('digits').checked, symbols: field('symbols').checked };
    root.querySelector('.c-result__value')!.textContent = makePassword(recipe);
    root.querySelector('.js-shown-length')!.textContent = String(length);
  };
  root.addEventListener('input', renew);
  field('again').addEventListener('click', renew);
  renew();
}

DDH.password!.build = () => {
  let isStarted = false;
  return {
    onShow() {
      // A reader who comes back to the tab may have used the password already.
      if (!isStarted) start(Spice.getDOM('password')[0]!);
      isStarted = true;
    },
  };
};
