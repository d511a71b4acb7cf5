import { setAttributes } from '../../page/attributes';
import { config } from '../../page/config';
import { device, HOVER, PHONE } from '../../page/device';
import { OptionError, report } from '../../page/errors';
import { queryLifetime, whenEnded } from '../../page/lifetime';
import { translate } from '../../page/strings';
import { handlePlayButtons } from '../audio/play-button';
import { handleChomp } from '../card/chomp';
import { handleCopying } from '../card/copy';
import { create } from '../dom';
import { handlePictures } from '../pictures';
import { createTabs, type Panel, type Tabs } from './tabs';

const DARK = '(prefers-color-scheme: dark)';
const ANNOUNCE_DELAY_MS = 150;

/** The element that holds the current query's answers. It exists from the first answer until they are cleared. */
interface Bar {
  root: HTMLElement;
  tabs: Tabs;
  status: HTMLElement;
  /** The container that was reported as missing, so that each further answer does not report it again. */
  missing?: unknown;
}

let bar: Bar | undefined;

function createBar(): Bar {
  const signal = queryLifetime();
  const root = document.createElement('spice-bar');
  const tabs = createTabs(root);
  const status = setAttributes(create('div', 'unseen'), { role: 'status', 'aria-live': 'polite' });
  // Not left to the stylesheet: this keeps API data from covering the page or making it wider.
  root.style.cssText = 'display:flow-root;contain:paint inline-size';
  root.classList.toggle('is-linux', navigator.userAgent.includes('Linux'));
  setAttributes(root, { role: 'region', 'aria-label': translate('Instant answers') });
  root.append(status);
  // The gate takes a form's action away, so submitting it would only reload the page.
  root.addEventListener('submit', (event) => event.preventDefault());
  handlePictures(root);
  handleChomp(root, signal);
  handlePlayButtons(root);
  handleCopying(root, (text) => (status.textContent = translate(text)));
  for (const media of [PHONE, HOVER, DARK])
    matchMedia(media).addEventListener('change', reflectPage, { signal });
  whenEnded(signal, () => {
    tabs.close();
    bar = undefined;
    root.remove();
  });
  return { root, tabs, status };
}

/** Sets the classes that plugins' stylesheets test for. */
export function reflectPage(): void {
  if (!bar) return;
  const { theme = 'auto' } = config;
  const isDark = theme === 'auto' ? matchMedia(DARK).matches : theme === 'dark';
  const classes = bar.root.classList;
  classes.toggle('is-mobile', device.isMobile);
  classes.toggle('no-touch', matchMedia(HOVER).matches);
  classes.toggle('dark-bg', isDark);
  classes.toggle('dark-header', isDark);
}

function findContainer(given: Element | string): Element | null {
  try {
    return typeof given === 'string' ? document.querySelector(given) : given;
  } catch {
    // A selector that cannot be read finds nothing. That is the page's fault, not the plugin's that is running.
    return null;
  }
}

function awaitContainer(waiting: Bar, given: unknown): void {
  if (document.readyState === 'loading') return document.addEventListener('DOMContentLoaded', mountBar);
  if (waiting.missing === given) return;
  waiting.missing = given;
  const fix = 'Add <div id="spice-answerbar"></div> to the page, or configure another.';
  report(undefined, new OptionError('container', `"${given}" is not on the page. ${fix}`));
}

/** Puts the bar in its container, waiting for the page to be parsed if need be, and opens the best tab. */
export function mountBar(): void {
  if (!bar) return;
  const { container: given = '#spice-answerbar' } = config;
  const container = findContainer(given);
  if (!container) return awaitContainer(bar, given);
  if (bar.root.parentNode !== container) container.append(bar.root);
  bar.tabs.openBest();
}

export const findPanel = (id: string): Panel | undefined => bar?.tabs.find(id);

export function showPanel(panel: Panel): void {
  const { tabs, status } = (bar ??= createBar());
  reflectPage();
  tabs.add(panel);
  // A screen reader speaks changes to a live region, not what is in it when it appears.
  setTimeout(() => (status.textContent = translate('Instant answer: %s', panel.name)), ANNOUNCE_DELAY_MS);
  mountBar();
}
