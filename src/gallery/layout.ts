import type { SpiceAnswersElement } from '../browser/element/element';
import type { Listing } from '../shared/gallery-protocol';
import { searchAddress } from './address';
import { byId, h, type Child } from './dom';
import { settings } from './runtime';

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

/** Puts a bar on the page, and resolves once each plugin has its response. */
export function showAnswers(query: string): Promise<void> {
  const bar: SpiceAnswersElement = document.createElement('spice-answers');
  bar.configure(settings);
  bar.query = query;
  byId('g-answer').replaceChildren(bar);
  return bar.ready;
}

export const queryLinks = (queries: string[] = []): HTMLElement =>
  h('ul', 'g-queries', ...queries.map((query) => h('li', {}, h('a', { href: searchAddress(query) }, query))));

/** The library's front page: what it answers, by section. */
export function showQueriesToTry(examples: Listing[]): void {
  showIntro('Try an answer', 'Type a query, or pick one of these.');
  const sections = [...new Set(examples.map(({ section }) => section))].map((name) => {
    const queries = examples.flatMap(({ section, queries = [] }) =>
      section === name ? queries.slice(0, 2) : [],
    );
    return h('section', 'g-section', h('h2', {}, name), queryLinks(queries));
  });
  byId('g-below').replaceChildren(...sections);
}
