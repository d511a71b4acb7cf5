import { isProxy } from 'node:util/types';
import type { PluginFolder } from '../compile/find-plugins';
import { checkBackend } from '../server/backend/check';
import type { CheckedBackend, HandleRequest } from '../server/backend/types';
import { facts } from './facts';
import { toSourceError } from './failure';
import type { Host } from './host';
import type { Declaration } from './protocol';

/** A module that has loaded. */
export interface Module extends Declaration {
  package: string;
  folder: PluginFolder;
}

/** Leaves out a place or a language of which nothing is known, so that `$has_loc` and `$has_lang` say so. */
const ifKnown = (fields: object) =>
  Object.values(fields).some((value) => value !== '') ? fields : undefined;

/** The engine notes who reads the time zone, and passing it on is no use of it. */
const unwatched = (loc: object): object =>
  isProxy(loc) ? Object.create(null, Object.getOwnPropertyDescriptors(loc)) : loc;

function createHandle({ package: name, folder }: Module, host: Host) {
  return async ({ query_raw, remainder, matched_trigger, loc, lang }: HandleRequest) => {
    const reply = await host.ask({
      package: name,
      query: query_raw,
      remainder,
      trigger: matched_trigger,
      loc: ifKnown(unwatched(loc)),
      lang: ifKnown(lang),
    });
    if (reply.hasReadZone) void loc.time_zone;
    if ('error' in reply) throw toSourceError(reply, folder.backend!, host.settings.root);
    return reply.value;
  };
}

/** The engine gets the attributes and the word triggers. Patterns stay in Perl. */
export function toBackend(module: Module, host: Host): CheckedBackend {
  const { path, dir, kind } = module.folder;
  const attributes: Record<string, unknown> = { ...module.attributes, kind };
  if (Object.keys(module.words).length || module.hasPatterns) attributes.triggers = module.words;
  if (module.hasHandle) attributes.handle = createHandle(module, host);
  if (facts.changesWithTimeOrChance.includes(module.package)) attributes.is_cached = false;
  return checkBackend(attributes, { path, dir, kind });
}
