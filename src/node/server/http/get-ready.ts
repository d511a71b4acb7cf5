import type { Service } from '../service';
import { warmUp } from '../site/warm-up';

/** Loads what would otherwise keep the first reader waiting. A server that has readers calls it before it listens. */
export async function getReady(service: Service): Promise<void> {
  await warmUp(service.site, service.log);
  (await import('../draw')).styleFilterOf(service);
}
