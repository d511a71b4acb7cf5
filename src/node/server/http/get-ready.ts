import { setTimeout as sleep } from 'node:timers/promises';
import type { Service } from '../service';
import { warmUp } from '../site/warm-up';

/** Leaves most of the time to readers. */
const PAUSE_MS = 40;

async function loadLanguage(
  service: Service,
  lang: string,
  goOn: () => Promise<boolean> | boolean,
): Promise<void> {
  await warmUp(service.site, service.log, lang, goOn);
  // This builds the index of its sentences.
  if (await goOn()) await service.nearest('', { lang });
}

/**
 * Loads what would otherwise keep the first reader waiting. A server that has readers calls it before it listens. It
 * waits for English and the operator's languages, and the others then load a little at a time.
 */
export async function getReady(service: Service): Promise<void> {
  const first = ['en', ...(service.options.languages ?? [])];
  for (const lang of first) await loadLanguage(service, lang, () => true);
  (await import('../draw')).styleFilterOf(service);

  const all = [...service.site.plugins.values()].flatMap(({ backend }) => [
    ...(backend?.wordings?.keys() ?? []),
  ]);
  const pause = () => sleep(PAUSE_MS, undefined, { ref: false }).then(() => !service.isClosed);
  void (async () => {
    for (const lang of new Set(all)) if (!first.includes(lang)) await loadLanguage(service, lang, pause);
  })();
}
