import type { Mount } from 'spice-runtime';
import type { Card, Pad } from './card';
import { COLUMNS } from './keys';
import { Machine } from './machine';

const ARROWS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -COLUMNS,
  ArrowDown: COLUMNS,
};
const KEYBOARD: Record<string, string> = { Backspace: '⌫', Delete: 'AC', Escape: 'AC' };

export const mountKeypad: Mount<Card & { pad: Pad }> = (root, { data, update, t }) => {
  const machine = new Machine(data.pad, t);
  const field = root.querySelector('input')!;
  const keys = [...root.querySelectorAll<HTMLButtonElement>('.calculator__keys button')];
  let { isOpen } = data.pad;

  function draw(): void {
    const { shown = data, text, angle } = machine;
    const stop = keys.find((key) => key.tabIndex === 0);
    update({ ...shown, pad: { ...data.pad, text, angle, isOpen } });
    moveStop(stop);
  }

  /** The keys are one stop for Tab: arrows move among them. */
  function moveStop(stop?: EventTarget | null): void {
    for (const key of keys) key.tabIndex = key === stop ? 0 : -1;
  }

  function press(key: string): void {
    const caret = machine.press(key, field.selectionStart ?? undefined, field.selectionEnd ?? undefined);
    draw();
    field.value = machine.text;
    field.setSelectionRange(caret, caret);
  }

  function typeInField(event: KeyboardEvent): void {
    const isOnResult = machine.startsAfresh('0') && /^[%!]$/.test(event.key);
    const key = event.key === 'Enter' || event.key === '=' ? '=' : isOnResult ? event.key : undefined;
    if (!key && (event.key !== 'Escape' || !field.value)) return;
    event.preventDefault();
    press(key ?? 'AC');
  }

  /** Typing works among the keys as it does in the field. */
  function typeAmongKeys(event: KeyboardEvent): void {
    const typed = KEYBOARD[event.key] ?? (/^\S$/.test(event.key) ? event.key : undefined);
    const step = ARROWS[event.key];
    if (!typed && !step) return;
    event.preventDefault();
    if (step) return keys[keys.indexOf(event.target as HTMLButtonElement) + step]?.focus();
    press(typed!);
    // So that Enter now finishes the sum, rather than pressing this key.
    field.focus();
  }

  field.setSelectionRange(field.value.length, field.value.length);
  field.addEventListener('beforeinput', ({ data: typed }) => {
    if (!typed || field.selectionStart !== field.value.length || !machine.startsAfresh(typed)) return;
    machine.clear();
    field.value = '';
  });
  field.addEventListener('input', () => {
    machine.edit(field.value);
    draw();
  });
  root.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (event.target === field) typeInField(event);
    else if (keys.includes(event.target as HTMLButtonElement)) typeAmongKeys(event);
  });
  for (const key of keys) {
    key.addEventListener('click', () => press(key.value));
    key.addEventListener('focus', () => moveStop(key));
  }
  root.querySelector('.calculator__angle')!.addEventListener('click', () => {
    machine.switchAngle();
    draw();
  });
  root.querySelector('.calculator__toggle')?.addEventListener('click', () => {
    isOpen = !isOpen;
    draw();
  });
};
