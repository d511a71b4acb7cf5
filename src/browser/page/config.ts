/** What `onError` gets. The message names the plugin, the cause and the fix. */
export interface SpiceError extends Error {
  /** The plugin's name, or the answer's id when the script was not compiled. */
  plugin?: string;
  /** The option or hook at fault, such as `templates.item`. */
  option?: string;
}

/** A library that the page provides for `DDG.require`. */
export interface Library {
  url: string;
  /** The global that the script defines. Its value is passed to the callback. */
  global?: string;
  /** A stylesheet to load with it. */
  css?: string;
}

/** Settings of the page. Each call of `Spice.configure` changes the ones that it names. */
export interface SpiceConfig {
  /** Where answers go: an element or a selector. Default: `#spice-answerbar`. */
  container?: Element | string;
  /** The query. Default: the `queryParam` of the page's address. */
  query?: string;
  /** Default: `q`. */
  queryParam?: string;
  /** Default: `true`. */
  safeSearch?: boolean;
  /** Where the server is: the part before `/js/spice/` and `/share/`. Default: the page's origin. */
  baseUrl?: string;
  /** The folder of libraries loaded on demand. Default: `lib/` beside `spice.js`. */
  libUrl?: string;
  /** What replaces `/?q=` in links to a new search, such as `/search?q=`. */
  searchUrl?: string;
  /** Images are requested as `<imageProxy>?u=<url>&f=1`. Default: none, so they load directly. */
  imageProxy?: string;
  /** Sounds are requested as `<audioProxy>?u=<url>`. Default: none. */
  audioProxy?: string;
  /** URL of a site's icon, with `{host}` in it. Default: none, and no icon is requested. */
  faviconUrl?: string;
  /** URL of a country's flag, with `{country}` in it. Default: the flag's emoji. */
  flagUrl?: string;
  /** URL of map tiles, with `{z}`, `{x}` and `{y}` in it. Default: pins on a plain background. */
  mapTiles?: string;
  /** The credit that the tile provider asks for, as HTML. */
  mapAttribution?: string;
  /** Hosts whose `https:` pages a template may show in an `iframe`. Default: none. */
  frameHosts?: string[];
  /** Default: `auto`, which follows the reader's system. */
  theme?: 'auto' | 'light' | 'dark';
  /** Translations, keyed by the English text: `{ 'More at %s': 'Mehr bei %s' }`. */
  strings?: Record<string, string>;
  /** Libraries for `DDG.require`, by name. A string is the URL. */
  libraries?: Record<string, Library | string>;
  /** The reader's settings, as `DDG.settings.get` returns them. */
  settings?: Record<string, unknown>;
  /** The nonce for scripts and stylesheets that Spice adds. Default: that of its own script tag. */
  nonce?: string;
  /** Gets every error that Spice writes to the console. */
  onError?: (error: SpiceError) => void;
}

export const config: SpiceConfig = {};

const MERGED_BY_KEY = ['strings', 'libraries', 'settings'] as const;

export function updateConfig(changes: SpiceConfig): void {
  const merged = MERGED_BY_KEY.filter((key) => changes[key]).map((key) => [
    key,
    { ...config[key], ...changes[key] },
  ]);
  Object.assign(config, changes, Object.fromEntries(merged));
}
