import { closest } from '../dom';

const SHOWN_FOR_MS = 1500;
/** Markup from an API must not put on the clipboard what the reader cannot see, so only a number may differ. */
const PLAIN_NUMBER = /^[-+\d.,eE]+$/;

function textOf(source: HTMLElement): string {
  const { plain = '' } = source.dataset;
  if (PLAIN_NUMBER.test(plain)) return plain;
  return 'value' in source ? String(source.value) : source.innerText;
}

/** A page without HTTPS has no clipboard API. */
function copyBySelection(text: string): void {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill, { once: true });
  const isDone = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!isDone) throw new Error('The browser refused.');
}

/** A `.js-copy` button copies the `.js-copy-text` of its `.js-copy-scope`. */
export function handleCopying(root: HTMLElement, announce: (text: string) => void): void {
  root.addEventListener('click', async (event) => {
    const button = closest(event, '.js-copy');
    const source = button?.closest('.js-copy-scope')?.querySelector<HTMLElement>('.js-copy-text');
    if (!button || !source) return;
    try {
      await (navigator.clipboard?.writeText(textOf(source)) ?? copyBySelection(textOf(source)));
    } catch {
      // The reader can still press Ctrl+C.
      return getSelection()?.selectAllChildren(source);
    }
    announce('Copied');
    button.classList.add('is-copied');
    setTimeout(() => button.classList.remove('is-copied'), SHOWN_FOR_MS);
  });
}
