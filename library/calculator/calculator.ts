import { tidy } from '../_shared/query';
import { redraw, whenFirstShown } from '../_shared/redraw';
import { evaluate } from './evaluate';
import { Refusal, type Value } from './value';
import { write } from './write';

const COLUMNS = 6;
const ARROWS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -COLUMNS,
  ArrowDown: COLUMNS,
};
const KEYBOARD: Record<string, string> = { Backspace: '⌫', Delete: 'AC', Escape: 'AC' };
/** What goes on from the last result. Anything else starts a new sum. */
const CONTINUES = /^[-+−*×/÷^!% ]/;
const LAST = 'Ans';

/** Returns the function that a key calls. */
function runField(root: HTMLElement, field: HTMLInputElement, locale: string): (key: string) => void {
  let last: Value | undefined;

  function show(isFinal = false): void {
    const term = evaluate(tidy(field.value) || '0', locale, last);
    // A sum that is half typed is no mistake yet.
    if (term instanceof Refusal)
      return redraw(root, { title: '…', subtitle: isFinal ? term.message : field.value });
    redraw(root, { ...write(term.value, locale), subtitle: `${term.reading} =` });
    if (isFinal) [last, field.value] = [term.value, LAST];
  }

  function makeRoomFor(text: string): void {
    if (field.value === LAST && field.selectionStart && !CONTINUES.test(text)) field.value = '';
  }

  function press(key: string): void {
    if (key === '=') return show(true);
    makeRoomFor(key);
    const [start, end] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
    if (key === 'AC') field.value = '';
    else if (key === '⌫') field.setRangeText('', start === end ? Math.max(start - 1, 0) : start, end, 'end');
    else field.setRangeText(key, start, end, 'end');
    show();
  }

  field.setSelectionRange(field.value.length, field.value.length);
  field.addEventListener('beforeinput', ({ data }) => data && makeRoomFor(data));
  field.addEventListener('input', () => show());
  field.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== '=') return;
    event.preventDefault();
    press('=');
  });
  return press;
}

/** The keys are one stop for Tab: arrows move among them, and typing works there as it does in the field. */
function runKeys(pad: HTMLElement, field: HTMLInputElement, press: (key: string) => void): void {
  const keys = [...pad.querySelectorAll('button')];
  keys.forEach((key, index) => {
    key.addEventListener('click', () => press(key.value));
    key.addEventListener('focus', () => keys.forEach((other) => (other.tabIndex = other === key ? 0 : -1)));
    key.addEventListener('keydown', (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const typed = KEYBOARD[event.key] ?? (/^\S$/.test(event.key) ? event.key : undefined);
      const step = ARROWS[event.key];
      if (!typed && !step) return;
      event.preventDefault();
      if (step) return keys[index + step]?.focus();
      press(typed!);
      // So that Enter now finishes the sum, rather than pressing this key.
      field.focus();
    });
  });
}

function start(root: HTMLElement, { locale }: { locale: string }): void {
  const pad = root.querySelector<HTMLElement>('.calculator__pad')!;
  const field = pad.querySelector('input')!;
  runKeys(pad, field, runField(root, field, locale));
  const toggle = root.querySelector('.calculator__toggle');
  toggle?.addEventListener('click', () => {
    pad.hidden = !pad.hidden;
    toggle.setAttribute('aria-expanded', String(!pad.hidden));
  });
}

DDH.calculator!.build = whenFirstShown('calculator', start);
