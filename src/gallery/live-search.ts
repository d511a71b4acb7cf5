import type { CallReport, Verdicts } from '../shared/gallery-protocol';
import { read } from './data';
import { byId, h, present } from './dom';
import { showAnswers, showIntro, showResults } from './layout';
import { idleTriggers, stories, summarize, type Progress } from './report';
import { PATIENCE_MS, root, watchResults } from './runtime';

/** Tells of each request that ends, whether a plugin made it with `fetch`, jQuery or a script tag. */
function watchRequests(onRequest: (path: string) => void, signal: AbortSignal): void {
  const since = performance.now();
  const observer = new PerformanceObserver((entries) => {
    for (const { name, startTime } of entries.getEntries()) {
      if (startTime >= since && name.startsWith(root.href)) onRequest(new URL(name).pathname);
    }
  });
  observer.observe({ type: 'resource' });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** Searches through the server, and tells how each plugin fared. */
export async function showLiveSearch(query: string, signal: AbortSignal): Promise<void> {
  const progress: Progress = { verdicts: [], calls: new Map(), results: [], isSettled: false };
  const [summary, steps] = [h('div', 'g-notices'), h('div')];
  const body = h(
    'div',
    { class: 'g-panel-body', tabindex: '0', role: 'group', 'aria-label': 'Steps' },
    steps,
  );
  showIntro(query);
  byId('g-intro').classList.add('g-unseen');
  byId('g-notices').append(summary);
  showResults(query, h('section', 'g-panel g-panel--fit', h('h2', 'g-panel-title', 'What happened'), body));

  let hasVerdicts = false;
  function update(): void {
    if (!hasVerdicts) return;
    const notices = h('div', 'g-notices', ...summarize(progress));
    // Writing the same notices again would have a screen reader repeat them.
    if (!notices.isEqualNode(summary)) summary.replaceChildren(...notices.childNodes);
    steps.replaceChildren(...stories(progress));
  }
  async function readVerdicts(): Promise<void> {
    Object.assign(progress, await read<Verdicts>(`verdicts?${new URLSearchParams({ q: query })}`, signal));
    if (!hasVerdicts) body.append(...present([idleTriggers(progress.verdicts)]));
    hasVerdicts = true;
  }
  async function readCall(path: string): Promise<void> {
    progress.calls.set(path, await read<CallReport>(`call?${new URLSearchParams({ path })}`, signal));
  }
  /** The server has made the calls of `show`, and knows how it ended. */
  async function readShown(): Promise<void> {
    await readVerdicts();
    await Promise.allSettled(progress.verdicts.map(({ shows, call }) => shows && call && readCall(call)));
  }
  const readers: Record<string, () => Promise<void>> = {
    '/answers': readVerdicts,
    '/answers.json': readShown,
  };
  watchRequests((path) => {
    const reading = path.startsWith('/js/spice/') ? readCall(path) : readers[path]?.();
    // With no report, the runtime's own error says what went wrong.
    if (reading) reading.then(update, () => {});
  }, signal);
  watchResults((result) => {
    progress.results.push(result);
    update();
  }, signal);

  await showAnswers(query);
  setTimeout(() => {
    progress.isSettled = true;
    update();
  }, PATIENCE_MS);
}
