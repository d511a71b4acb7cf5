import { OptionError } from '../../shared/option-error';
import { onServer } from '../../shared/urls';
import { asList, lookUp } from '../../shared/values';
import type { Bar } from '../page/bar';
import type { Caller } from '../page/caller';
import type { Library } from '../page/config';
import { attempt, reportFailure } from '../page/errors';
import { offerGlobals } from '../page/globals';
import { createScript, keepStylesheet, load } from '../page/load';

/** Gives a caller its view of a library that has loaded. */
type Provider = (caller: Partial<Caller>) => unknown;

// A library's script is the page's, whichever bar asked for it first.
const loaded = new Map<string, Provider>();
const loading = new Map<string, Promise<unknown>>();

/** Makes a library available with nothing to fetch. */
export const provideLibrary = (name: string, provider: (caller: Caller) => unknown): unknown =>
  loaded.set(name, provider as Provider);

export const loadedLibrary = (name: string, caller: Partial<Caller> = {}): unknown =>
  loaded.get(name)?.(caller);

const inLibFolder = ({ settings }: Bar, file: string): string =>
  (settings.libUrl ?? onServer(settings, '/dist/lib')).replace(/\/?$/, '/') + file;

/** The scripts in `lib/` leave their export on their own element, so that they touch no global. */
async function loadBundled(bar: Bar, file: string): Promise<unknown> {
  const script = await load(createScript(bar, inLibFolder(bar, file)));
  if (!('library' in script)) throw new Error(`${script.src} is not that library`);
  return script.library;
}

/** Plugins change moment's locale and add units to math.js, so each gets a copy of its own. */
async function loadCopies(bar: Bar, file: string, global: string): Promise<Provider> {
  const create = (await loadBundled(bar, file)) as () => unknown;
  const copies = new Map<string | undefined, unknown>();
  const provider: Provider = ({ name }) => copies.get(name) ?? copies.set(name, create()).get(name);
  offerGlobals({ [global]: () => provider({}) });
  return provider;
}

const BUNDLED: Record<string, (bar: Bar) => Promise<Provider>> = {
  'moment.js': (bar) => loadCopies(bar, 'moment.js', 'moment'),
  'math.js': (bar) => loadCopies(bar, 'math.js', 'math'),
  async maps(bar) {
    const leaflet = await loadBundled(bar, 'maps.js');
    offerGlobals({ L: () => leaflet });
    return () => leaflet;
  },
};

function registered({ settings }: Bar, name: string): Library | undefined {
  const library = lookUp(settings.libraries, name);
  return typeof library === 'string' ? { url: library } : library;
}

async function fetchLibrary(bar: Bar, name: string): Promise<Provider> {
  const library = registered(bar, name);
  if (library) {
    await load(createScript(bar, library.url));
    return () => library.global && Reflect.get(window, library.global);
  }
  const bundled = lookUp(BUNDLED, name);
  if (!bundled) throw new Error('it is not registered');
  return bundled(bar);
}

function loadScript(bar: Bar, name: string): Promise<unknown> | undefined {
  if (!loaded.has(name) && !loading.has(name)) {
    const request = fetchLibrary(bar, name).then((provider) => loaded.set(name, provider));
    // A failure is forgotten, so that the next caller tries again.
    loading.set(
      name,
      request.finally(() => loading.delete(name)),
    );
  }
  return loading.get(name);
}

function loadStyles(bar: Bar, name: string): Promise<unknown> | undefined {
  const library = registered(bar, name);
  const url = library ? library.css : name === 'maps' && inLibFolder(bar, 'maps.css');
  return url ? keepStylesheet(bar, url) : undefined;
}

/** Starts to load what a library still lacks. */
function missingParts(bar: Bar, name: string): Promise<unknown>[] {
  const explain = ({ message }: Error) => {
    const fix = `Check its URL, or give one in Spice.configure({ libraries }).`;
    throw new OptionError('DDG.require', `could not load "${name}": ${message}. ${fix}`);
  };
  return [loadScript(bar, name), loadStyles(bar, name)].flatMap((part) => part?.catch(explain) ?? []);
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
    if (!lifetime.aborted) attempt(caller, 'the DDG.require callback', () => callback?.(...libraries));
  };
  const missing = names.flatMap((name) => missingParts(caller.bar, name));
  if (!missing.length) return proceed();
  Promise.all(missing).then(
    proceed,
    (error: OptionError) => lifetime.aborted || reportFailure(caller, error),
  );
}
