import { isBuilt } from './packages/compiled';
import type { Site } from './site';

/** More hosts than this below one domain are named together. */
const MOST_SIBLINGS = 3;

export interface OutsideHosts {
  plugin: string;
  hosts: string[];
  /** Known for a compiled package's plugin that has an `about.json`. */
  terms?: string;
}

/** The editions of Wikipedia become `*.wikipedia.org`. */
function shorten(hosts: string[]): string[] {
  const familyOf = (host: string) => host.replace(/^[a-z][^.]*(?=\..+\.)/, '*');
  const hasManySiblings = (host: string) =>
    hosts.filter((other) => familyOf(other) === familyOf(host)).length > MOST_SIBLINGS;
  return [...new Set(hosts.map((host) => (hasManySiblings(host) ? familyOf(host) : host)))];
}

/** The hosts that each plugin has the server ask, for data or for pictures. */
export function outsideHostsOf({ plugins, endpoints }: Site): OutsideHosts[] {
  return [...plugins].flatMap(([plugin, { folder, backend }]) => {
    const apis = [...endpoints.values()].filter((endpoint) => endpoint.plugin === plugin);
    const hosts = new Set([apis.map(({ host }) => host), backend?.attributes.image_hosts ?? []].flat());
    const terms = (isBuilt(folder) && folder.built.about.licence) || undefined;
    return hosts.size ? { plugin, hosts: shorten([...hosts]), terms } : [];
  });
}
