import type { SpiceConfig } from '../../page/config';
import { device, HOVER, PHONE } from '../../page/device';

const DARK = '(prefers-color-scheme: dark)';
const PRINT = 'print';

/** Keeps the classes that stylesheets test for true to the page. Returns the function that does so at once. */
export function followPage(root: HTMLElement, settings: SpiceConfig, signal: AbortSignal): () => void {
  function reflect(): void {
    const { theme = 'auto' } = settings;
    const isDark =
      !matchMedia(PRINT).matches && (theme === 'auto' ? matchMedia(DARK).matches : theme === 'dark');
    root.classList.toggle('is-mobile', device.isMobile);
    root.classList.toggle('no-touch', matchMedia(HOVER).matches);
    root.classList.toggle('dark-bg', isDark);
    root.classList.toggle('dark-header', isDark);
  }
  root.classList.toggle('is-linux', navigator.userAgent.includes('Linux'));
  for (const media of [PHONE, HOVER, DARK, PRINT])
    matchMedia(media).addEventListener('change', reflect, { signal });
  return reflect;
}

/** `rem` is whatever the host has made it, so the bar measures the size that the reader has set. */
export function useReadersFontSize(root: HTMLElement, container: Element): void {
  const probe = container.appendChild(document.createElement('span'));
  probe.style.cssText = 'display:none;font:medium serif!important';
  const { fontSize } = getComputedStyle(probe);
  probe.remove();
  if (fontSize) root.style.setProperty('--rem', fontSize);
}
