import type { Listing } from '../shared/gallery-protocol';
import { exampleAddress } from './address';
import { byId, h } from './dom';

const [nav, menu] = [byId('g-nav'), byId('g-menu')];

/** On a narrow screen the list folds away behind a button. */
function unfold(isOpen: boolean): void {
  menu.setAttribute('aria-expanded', String(isOpen));
  nav.classList.toggle('g-nav--open', isOpen);
}

// A tap may come before the list does.
menu.onclick = () => unfold(menu.getAttribute('aria-expanded') !== 'true');

export function foldMenu(): void {
  if (nav.matches('.g-nav--open:focus-within')) menu.focus();
  unfold(false);
}

export function listExamples(examples: Listing[]): void {
  const link = ({ slug, title }: Listing) =>
    h('li', {}, h('a', { href: exampleAddress(slug), 'data-slug': slug }, title));
  for (const name of new Set(examples.map(({ section }) => section))) {
    const links = examples.filter(({ section }) => section === name).map(link);
    nav.append(h('h2', {}, name), h('ul', {}, ...links));
  }
  if (!examples.length) nav.append(h('p', {}, 'A plugin is listed here once it has a case in cases.json.'));
}

export function markCurrent(slug?: string): void {
  for (const link of nav.querySelectorAll('a')) {
    link.removeAttribute('aria-current');
    if (link.dataset.slug !== slug) continue;
    link.setAttribute('aria-current', 'page');
    const top = link.offsetTop - nav.scrollTop;
    if (top < 0 || top + link.offsetHeight > nav.clientHeight) nav.scrollTop += top - nav.clientHeight / 2;
  }
}
