import type { Caller } from '../page/caller';
import { config, type Library } from '../page/config';
import { attempt, OptionError, reportFailure } from '../page/errors';

import { offerGlobals } from '../page/globals';
import { createScript, createStylesheet, load } from '../page/load';
import { onServer } from '../page/urls';
import type { Require } from './library-types';
import { asList, lookUp } from './values';

/** Gives a caller its view of a library that has loaded. */
type Provider = (caller: Caller) => unknown;

const loaded = new Map<string, Provider>();
const loading = new Map<string, Promise<unknown>>();

/** Makes a library available with nothing to fetch. */
export const provideLibrary = (name: string, library: unknown): unknown => loaded.set(name, () => library);

export const loadedLibrary = (name: string, caller: Caller): unknown => loaded.get(name)?.(caller);

/** The scripts in `lib/` leave their export on their own element, so that they touch no global. */
async function loadBundled(file: string): Promise<unknown> {
  const folder = (config.libUrl ?? onServer('/dist/lib')).replace(/\/?$/, '/');
  const stylesheet = file === 'maps' && load(createStylesheet(`${folder}${file}.css`));
  const [script] = await Promise.all([load(createScript(`${folder}${file}.js`)), stylesheet]);
  if (!('library' in script)) throw new Error(`${script.src} is not that library`);
  return script.library;
}

const BUNDLED: Record<string, () => Promise<Provider>> = {
  async 'moment.js'() {
    // Plugins change moment's locale and thresholds, so each gets a copy of its own.
    const createMoment = (await loadBundled('moment')) as () => unknown;
    const copies = new Map<string | undefined, unknown>();
    const provider = ({ name }: Partial<Caller>) =>
      copies.get(name) ?? copies.set(name, createMoment()).get(name);
    offerGlobals({ moment: () => provider({}) });
    return provider;
  },
  async maps() {
    const leaflet = await loadBundled('maps');
    offerGlobals({ L: () => leaflet });
    return () => leaflet;
  },
};

async function loadRegistered({ url, global, css }: Library): Promise<Provider> {
  await Promise.all([load(createScript(url)), css && load(createStylesheet(css))]);
  return () => global && Reflect.get(window, global);
}

async function fetchLibrary(name: string): Promise<Provider> {
  const registered = lookUp(config.libraries, name);
  const bundled = lookUp(BUNDLED, name);
  if (registered) return loadRegistered(typeof registered === 'string' ? { url: registered } : registered);
  if (bundled) return bundled();
  throw new Error('it is not registered');
}

function loadOnce(name: string): Promise<unknown> | undefined {
  if (!loaded.has(name) && !loading.has(name)) {
    const request = fetchLibrary(name).then(
      (provider) => loaded.set(name, provider),
      ({ message }: Error) => {
        const fix = `Check its URL, or give one in Spice.configure({ libraries }).`;
        throw new OptionError('DDG.require', `could not load "${name}": ${message}. ${fix}`);
      },
    );
    // A failure is forgotten, so that the next caller tries again.
    loading.set(
      name,
      request.finally(() => loading.delete(name)),
    );
  }
  return loading.get(name);
}

export function requireLibraries(
  caller: Caller,
  wanted: string | string[],
  callback?: (...libraries: never[]) => void,
): void {
  const names = asList(wanted);
  const lifetime = caller.lifetime();
  const proceed = () => {
    const libraries = names.map((name) => loadedLibrary(name, caller)) as never[];
    if (!lifetime.aborted) attempt(caller.name, 'the DDG.require callback', () => callback?.(...libraries));
  };
  if (names.every((name) => loaded.has(name))) return proceed();
  Promise.all(names.map(loadOnce)).then(proceed, (error: OptionError) => {
    if (!lifetime.aborted) reportFailure(caller.name, error);
  });
}

/** `DDG.require` as one caller sees it. */
export const requireFor = (caller: Caller): Require => requireLibraries.bind(null, caller) as Require;
