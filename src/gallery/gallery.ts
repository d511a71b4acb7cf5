import type { Catalog } from '../shared/gallery-protocol';
import { searchAddress } from './address';
import { read } from './data';
import { followServer, locate } from './dev-server';
import { byId } from './dom';
import { showExample, showPlayground } from './example-page';
import { showIntro, showQueriesToTry } from './layout';
import { showLiveSearch } from './live-search';
import { foldMenu, listExamples, markCurrent } from './nav';
import { notice, problemNotice, showNotice } from './notices';
import { root, watchFaults } from './runtime';
import { serveSamples } from './sample-server';
import { exampleFor, showStaticSearch } from './static-search';

const box = byId<HTMLInputElement>('g-query');
let visit = new AbortController();
let shownSearch: string | undefined;
let isStale = false;

const showFailure = ({ message }: Error) => showNotice(notice('error', 'The page could not load.', message));

function clearPage({ server }: Catalog): void {
  visit.abort();
  visit = new AbortController();
  byId('g-answer').replaceChildren();
  serveSamples();
  byId('g-intro').classList.remove('g-unseen');
  byId('g-below').replaceChildren();
  byId('g-notices').replaceChildren(...(server?.problems ?? []).map((problem) => problemNotice(problem)));
}

async function showPage(catalog: Catalog, signal: AbortSignal): Promise<void> {
  const { examples, server, hasPlayground } = catalog;
  const search = new URLSearchParams(location.search);
  const query = search.get('q')?.trim();
  const slug = search.get('playground') ?? search.get('example');
  const library = examples.filter(({ queries }) => queries);
  const isFrontPage = !query && !slug && library.length > 0 && library.length === examples.length;
  const listing = query
    ? !server && exampleFor(query, examples)
    : examples.find((example) => (!slug && !isFrontPage) || example.slug === slug);
  box.value = listing ? listing.query : (query ?? '');
  markCurrent(listing ? listing.slug : undefined);

  if (isFrontPage) return showQueriesToTry(library);
  if (listing && hasPlayground && search.has('playground')) return showPlayground(listing, signal);
  if (listing) return showExample(listing, catalog, signal);
  if (query) return server ? showLiveSearch(query, signal) : showStaticSearch(query, examples);
  if (slug)
    return showIntro('No such example', `There is no example called “${slug}”. Pick one from the list.`);
  showIntro(
    'Try your plugins',
    'Type a query that one of their triggers matches. Edits show here as you save.',
  );
  box.focus();
}

function route(catalog: Catalog): void {
  if (location.search === shownSearch) return;
  if (isStale) return location.reload();
  shownSearch = location.search;
  clearPage(catalog);
  const { signal } = visit;
  showPage(catalog, signal).catch((error) => signal.aborted || showFailure(error));
}

/** In the order that they happened, since the first is often the cause of the rest. */
function showFaults(catalog: Catalog): void {
  let shown = Promise.resolve();
  watchFaults((fault) => {
    const { signal } = visit;
    shown = shown.then(async () => {
      const problem = await locate(fault, catalog);
      if (!signal.aborted) showNotice(problemNotice(problem));
    });
  });
  addEventListener('securitypolicyviolation', ({ blockedURI }) =>
    showNotice(
      notice(
        'error',
        'A script was blocked.',
        `This page has script-src 'self', which forbids ${blockedURI}.`,
      ),
    ),
  );
}

function start(catalog: Catalog): void {
  const go = (address: string) => {
    if (new URL(address, location.href).href !== location.href) history.pushState(null, '', address);
    shownSearch = undefined;
    foldMenu();
    scrollTo(0, 0);
    route(catalog);
  };
  addEventListener('popstate', () => {
    foldMenu();
    route(catalog);
  });
  addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a');
    const isPlain = !(
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.shiftKey ||
      event.altKey
    );
    if (!isPlain || !link || link.target || link.href.split('?')[0] !== root.href || link.href.includes('#'))
      return;
    event.preventDefault();
    go(link.href);
    if (!link.isConnected) byId('g-main').focus({ preventScroll: true });
  });
  byId('g-search').onsubmit = (event) => {
    event.preventDefault();
    go(searchAddress(box.value));
  };
  showFaults(catalog);
  followServer(catalog, () => {
    isStale = true;
    // Reloading would throw away what the reader has typed in the playground.
    if (!new URLSearchParams(location.search).has('playground')) location.reload();
  });
  listExamples(catalog.examples);
  route(catalog);
}

read<Catalog>('catalog.json').then(start, showFailure);
