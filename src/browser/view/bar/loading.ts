import { translate } from '../../../shared/strings';
import { setAttributes } from '../../page/attributes';
import type { Bar } from '../../page/bar';
import { barIn, containerOf } from '../../page/container';
import { whenEnded } from '../../page/lifetime';

/** Most answers come sooner, and a sign that only flashes is worse than none. */
const DELAY_MS = 400;

/** Fills the room that is kept for a slow answer with a sign of loading, until `signal` aborts. It takes no more. */
export function showLoading(bar: Bar, signal: AbortSignal): void {
  // A page that comes back from its history may have a copy.
  const remove = () => containerOf(bar)?.querySelector(':scope > spice-loading')?.remove();
  function show(): void {
    const container = containerOf(bar);
    if (!container?.style.minHeight || barIn(container)) return;
    const sign = setAttributes(document.createElement('spice-loading'), {
      role: 'progressbar',
      'aria-label': translate(bar.settings, 'Loading'),
    });
    container.append(sign);
    const { paddingBottom, borderBottomWidth } = getComputedStyle(container);
    const free = container.getBoundingClientRect().bottom - sign.getBoundingClientRect().top;
    sign.style.height = `calc(${free}px - ${paddingBottom} - ${borderBottomWidth})`;
  }
  remove();
  const timer = setTimeout(show, DELAY_MS);
  whenEnded(signal, () => {
    clearTimeout(timer);
    remove();
  });
}
