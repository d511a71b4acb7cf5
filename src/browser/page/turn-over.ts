// From one query to the next, for the loader and the runtime alike.
import { barIn, containerOf, isDrawnForOther, type Placed } from './container';
import { whenParsed } from './lifetime';
import { heightInUse, keepRoom, type Room } from './room';

const searched = new WeakSet<Element>();

/** Removes a bar that no search of ours holds, unless it answers this query. */
function dropOthersAnswer(container: HTMLElement | null, query: string): void {
  if (!container) return;
  const bar = barIn(container);
  // Where nothing says otherwise, what a page comes with is for its first query.
  const stays = query && bar?.dataset.query ? !isDrawnForOther(bar, query) : !searched.has(container);
  if (!stays) bar?.remove();
  searched.add(container);
}

/** Takes the last query's answers away, and keeps their room. `restart` ends that query, and gives the new one's signal. */
export function turnOver(place: Placed, query: string, restart: () => AbortSignal): [AbortSignal, Room] {
  const container = containerOf(place);
  const height = heightInUse(container);
  const signal = restart();
  dropOthersAnswer(container, query.trim());
  // Finished HTML may be still to come.
  whenParsed(() => {
    const bar = barIn(containerOf(place));
    if (!signal.aborted && query.trim() && isDrawnForOther(bar, query)) bar!.remove();
  });
  return [signal, keepRoom(place, barIn(container) ? 0 : height, signal)];
}
