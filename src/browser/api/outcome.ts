import type { AnswersReply } from '../../shared/protocol';
import type { Bar } from '../page/bar';
import { whenEnded } from '../page/lifetime';
import { showLoading } from '../view/bar/loading';

/** How long a plugin that has its response may take over a library or a second call. */
const PATIENCE_MS = 3000;

/**
 * Calls `onSettled` when an answer shows, when every plan has failed, or when patience runs out after `shown`. Until
 * then, the bar's room has a sign of loading.
 */
export function watchOutcome(
  bar: Bar,
  { answers }: AnswersReply,
  shown: Promise<void>,
  onSettled: () => void,
): void {
  const waiting = new Set(answers.map(({ name }) => name));
  const watch = new AbortController();
  const settle = () => {
    if (watch.signal.aborted) return;
    watch.abort();
    onSettled();
  };
  const onOutcome = ({ target, detail }: CustomEvent<{ plugin?: string }>) => {
    if (target === bar.events) waiting.delete(detail.plugin!);
    if (bar.root || !waiting.size) settle();
  };
  for (const type of ['spice:answer', 'spice:failed'])
    bar.events.addEventListener(type, onOutcome as EventListener, { signal: watch.signal });
  whenEnded(bar.lifetime, () => watch.abort());
  showLoading(bar, watch.signal);
  void shown.then(() => setTimeout(settle, PATIENCE_MS));
}
