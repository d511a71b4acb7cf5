import { closest } from '../dom';

const SCOPE = '.js-chomp-scope, .zci';
const EXPANDED = 'has-chomp-expanded';
/** Hiding less than this would save no more room than the toggle takes. */
const SLACK_PX = 44;

const inScope = (scope: Element, selector: string): HTMLElement[] =>
  [...scope.querySelectorAll<HTMLElement>(selector)].filter((element) => element.closest(SCOPE) === scope);

function measure(link: Element): void {
  const scope = link.closest(SCOPE);
  if (!scope) return;
  if (scope.classList.contains(EXPANDED)) {
    link.classList.add('can-expand');
    link.ariaExpanded = 'true';
    return;
  }
  const hidesSomething = inScope(scope, '.chomp').map((clamp) => {
    clamp.classList.remove('is-whole');
    return !clamp.classList.toggle('is-whole', clamp.scrollHeight - clamp.clientHeight < SLACK_PX);
  });
  link.classList.toggle('can-expand', hidesSomething.includes(true));
}

/** Shows each "Show More" below `root` only if its clamp hides something. */
export const measureChomps = (root: Element): void =>
  root.querySelectorAll('.js-chomp-link').forEach(measure);

function expand(scope: Element, force?: boolean): void {
  const isExpanded = scope.classList.toggle(EXPANDED, force);
  for (const link of inScope(scope, '.js-chomp-link')) link.setAttribute('aria-expanded', String(isExpanded));
}

/** Whether the reader can see all of a bar that the server drew, as it has waited long for the runtime. */
export const hasUnfolded = (bar: Element): boolean =>
  bar.hasAttribute('data-drawn') &&
  [...bar.querySelectorAll('.chomp')].some((clamp) => getComputedStyle(clamp).maxHeight === 'none');

export function expandAll(root: Element): void {
  for (const link of root.querySelectorAll('.js-chomp-link.can-expand')) expand(link.closest(SCOPE)!, true);
}

/** What folds takes the page up with it, which may leave the reader far below the answer. */
function keepInView(scope: Element, link: Element): void {
  const block = scope.getBoundingClientRect().top < 0 ? 'center' : 'nearest';
  link.scrollIntoView({ block, behavior: 'instant' });
}

export function handleChomp(root: HTMLElement, signal: AbortSignal): void {
  root.addEventListener('click', (event) => {
    const link = closest(event, '.js-chomp-link');
    const scope = link?.closest(SCOPE);
    if (!scope) return;
    expand(scope);
    if (!scope.classList.contains(EXPANDED)) keepInView(scope, link!);
  });
  // The keyboard can reach a link that the clamp hides.
  root.addEventListener('keyup', (event) => {
    const clamp = event.key === 'Tab' && closest(event, '.chomp:not(.is-whole)');
    if (clamp) expand(clamp.closest(SCOPE)!, true);
  });
  addEventListener('resize', () => measureChomps(root), { signal });
}
