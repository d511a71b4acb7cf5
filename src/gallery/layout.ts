import type { Listing } from '../shared/gallery-protocol';
import { byId, h, type Child } from './dom';

const PLACEHOLDER_HOSTS = ['example.org', 'example.com', 'example.net', 'docs.example.org'];
const SAMPLE_LABELS = { real: 'Real sample', 'model-written': 'Model-written sample' };

export function showIntro(title: string, about?: string, ...extras: Child[]): void {
  document.title = `${title} · Spice`;
  byId('g-intro').replaceChildren(
    h('div', {}, h('h1', { dir: 'auto' }, title), about && h('p', {}, about)),
    h('div', 'g-actions', ...extras),
  );
}

export const sampleBadge = ({ sample }: Listing): Child =>
  sample && h('span', 'g-badge', SAMPLE_LABELS[sample]);

const placeholder = (query: string, host: string): HTMLElement =>
  h(
    'li',
    {},
    h('span', 'g-result-host', host),
    h('span', 'g-result-title', 'A result for ', h('bdi', {}, query)),
    h('span', 'g-result-text'),
  );

/** Where a search page would have its results, and a panel beside them. */
export function showResults(query: string, panel?: Child): void {
  const results = h('ol', { class: 'g-results', 'aria-hidden': 'true' });
  results.append(...PLACEHOLDER_HOSTS.map((host) => placeholder(query, host)));
  byId('g-below').replaceChildren(h('div', 'g-columns', results, panel));
}
