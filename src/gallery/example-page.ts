import type { Catalog, Example, Listing } from '../shared/gallery-protocol';
import { exampleAddress, playgroundAddress, searchAddress } from './address';
import { read } from './data';
import { byId, h } from './dom';
import { queryLinks, sampleBadge, showAnswers, showIntro, showResults } from './layout';
import { notice, showNotice } from './notices';
import { watchResults } from './runtime';
import { serveSamples } from './sample-server';
import { sourcePanel } from './source';

const readExample = ({ slug }: Listing, signal: AbortSignal) =>
  read<Example>(`examples/${encodeURIComponent(slug)}.json`, signal);

/** Shows an example from its samples. */
export async function showExample(listing: Listing, catalog: Catalog, signal: AbortSignal): Promise<void> {
  const { slug, title, about, query } = listing;
  const { server, hasPlayground } = catalog;
  const canGoLive = server && server.mode !== 'offline';
  showIntro(
    title,
    about,
    sampleBadge(listing),
    canGoLive && h('a', { class: 'g-button', href: searchAddress(query) }, 'Search live'),
    hasPlayground &&
      h('a', { class: 'g-button g-button--edit', href: playgroundAddress(slug) }, 'Playground'),
  );
  if (server && listing.queries) byId('g-intro').firstElementChild!.append(queryLinks(listing.queries));
  const example = await readExample(listing, signal);
  showResults(query, sourcePanel(example.files));
  watchResults(({ plugin, items, summary }) => {
    if (!items) showNotice(notice('note', `No answer from ${plugin}.`, summary));
  }, signal);
  serveSamples(example);
  await showAnswers(query);
}

export async function showPlayground(listing: Listing, signal: AbortSignal): Promise<void> {
  const back = h('a', { class: 'g-button', href: exampleAddress(listing.slug) }, 'Back to the example');
  const about = 'Edit a file and the answer follows. Nothing is saved.';
  showIntro(`Playground: ${listing.title}`, about, sampleBadge(listing), back);
  byId('g-below').replaceChildren();
  const [example, { openPlayground }] = await Promise.all([
    readExample(listing, signal),
    import('./playground/playground'),
  ]);
  if (!signal.aborted) await openPlayground(example, byId('g-below'), signal);
}
