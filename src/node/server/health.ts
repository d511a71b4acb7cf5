import type { Store, StoreState } from './cache/store';
import type { Site } from './site/site';

export interface Health {
  cache: StoreState;
  /** Whether each process or server that this one relies on is up, by name. */
  services: Record<string, boolean>;
}

export async function checkHealth(site: Site, store: Store): Promise<Health> {
  const [services, cache] = await Promise.all([site.check(), store.check()]);
  if (cache !== 'memory') services.redis = cache !== 'redis unreachable';
  return { cache, services };
}
