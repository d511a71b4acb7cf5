import { suggest } from '../../shared/suggest';
import type { Caller } from '../page/caller';
import { type SpiceConfig, updateConfig } from '../page/config';
import type { Controls } from '../page/controls';
import { warn } from '../page/errors';
import { mountBar } from '../view/bar/bar';
import { openBar } from './callers';
import { search } from './search';

const SETTINGS = (
  'container query queryParam safeSearch baseUrl libUrl searchUrl imageProxy audioProxy faviconUrl flagUrl ' +
  'mapTiles mapAttribution frameHosts theme strings libraries settings nonce onError'
).split(' ');

/** The controls of the bar that `caller` serves. */
export const controlsOf = (caller: Caller): Controls => ({
  configure(changes: SpiceConfig = {}) {
    const { bar } = caller;
    for (const key in changes) {
      if (!SETTINGS.includes(key)) warn(undefined, `there is no setting "${key}".${suggest(key, SETTINGS)}`);
    }
    updateConfig(bar.settings, changes);
    bar.refresh?.();
    if (changes.container) mountBar(bar);
  },
  search: (query) => caller.bar.search?.(query) ?? search(caller, query),
  clear: () => caller.bar.clear(),
});

/** A bar for a `<spice-answers>`. Its plugins' `Spice.search`, `clear` and `configure` mean this bar. */
export function openElementBar(host: HTMLElement): Caller {
  const caller = openBar(host);
  Object.assign(caller.bar.namespaces, controlsOf(caller));
  return caller;
}
