// Endpoints' names are global, but two packages know nothing of each other. So both may use a name, and each gets its own.
import { AttributeError } from '../backend/attribute-error';
import type { Endpoint } from '../proxy/endpoint';
import type { Plugin, Site } from './site';

/** Starts the key of an endpoint whose path another package has. No plugin's path does. */
const DISPLACED = '@';

const packageOf = ({ plugins }: Site, path: string) => plugins.get(path)!.folder.package?.dir;

/** Throws if the same package, or one's own folder, declares a path twice. */
export function addEndpoints(endpoints: Endpoint[], site: Site): void {
  const all = [...site.endpoints.values(), ...endpoints];
  for (const endpoint of endpoints) {
    const home = packageOf(site, endpoint.plugin);
    const first = all.find(({ path, plugin }) => path === endpoint.path && packageOf(site, plugin) === home)!;
    if (first === endpoint) continue;
    const attribute = endpoint === endpoints[0] && endpoint.path === endpoint.plugin ? 'to' : 'alt_to';
    throw new AttributeError(attribute, `declares ${endpoint.path}, as ${first.plugin} does. Rename one.`);
  }
  for (const endpoint of endpoints) {
    const key = encodeURI(endpoint.path);
    site.endpoints.set(site.endpoints.has(key) ? `${DISPLACED}${endpoint.plugin} ${key}` : key, endpoint);
  }
}

/** Gives each plugin whose package lost a path the endpoints as it knows them. */
export function giveOwnEndpoints(site: Site): void {
  const displaced = [...site.endpoints].flatMap(([key, endpoint]) =>
    key.startsWith(DISPLACED) ? endpoint : [],
  );
  for (const [path, plugin] of site.plugins) {
    const own = displaced.filter((endpoint) => packageOf(site, endpoint.plugin) === packageOf(site, path));
    if (own.length)
      plugin.endpoints = new Map([
        ...site.endpoints,
        ...own.map((one) => [encodeURI(one.path), one] as const),
      ]);
  }
}

const pluginsByName = new WeakMap<Site, Map<string, Plugin>>();

export function pluginNamed(site: Site, name: string): Plugin | undefined {
  if (!pluginsByName.has(site))
    pluginsByName.set(site, new Map([...site.plugins.values()].map((one) => [one.folder.name, one])));
  return pluginsByName.get(site)!.get(name);
}

/** The endpoints that a call reaches, when the plugin of this name or path makes it. */
export const endpointsFor = (site: Site, caller?: string): Map<string, Endpoint> =>
  (caller ? (site.plugins.get(caller) ?? pluginNamed(site, caller))?.endpoints : undefined) ?? site.endpoints;
