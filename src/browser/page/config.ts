import type { Settings } from '../../shared/settings';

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

/** A bar's settings. Each call of `configure` changes the ones that it names. */
export interface SpiceConfig extends Settings {
  /** Where answers go: an element or a selector. Default: `#spice-answerbar`. */
  container?: Element | string;
  /** Default: `q`. */
  queryParam?: string;
  /** Default: `true`. */
  safeSearch?: boolean;
  /** The folder of libraries loaded on demand. Default: `lib/` beside `spice.js`. */
  libUrl?: string;
  /** URL of map tiles, with `{z}`, `{x}` and `{y}` in it. Default: pins on a plain background. */
  mapTiles?: string;
  /** The credit that the tile provider asks for, as HTML. */
  mapAttribution?: string;
  /** Libraries for `DDG.require`, by name. A string is the URL. */
  libraries?: Record<string, Library | string>;
  /** The reader's settings, as `DDG.settings.get` returns them. */
  settings?: Record<string, unknown>;
  /** The nonce for scripts and stylesheets that Spice adds. Default: that of its own script tag. */
  nonce?: string;
  /** `'include'` sends cookies to a server on another origin. Default: that, if its tag has `crossorigin="use-credentials"`. */
  credentials?: 'include' | 'same-origin';
  /** Gets every error that Spice writes to the console. */
  onError?: (error: SpiceError) => void;
}

const MERGED_BY_KEY = ['strings', 'libraries', 'settings'] as const;

export function updateConfig(config: SpiceConfig, changes: SpiceConfig): void {
  const merged = MERGED_BY_KEY.filter((key) => changes[key]).map((key) => [
    key,
    { ...config[key], ...changes[key] },
  ]);
  Object.assign(config, changes, Object.fromEntries(merged));
}

/** The query as set, or else as the page's address has it. Only its ends are trimmed, as the server trims them. */
export const queryOf = ({ query, queryParam = 'q' }: SpiceConfig): string =>
  String(query ?? new URLSearchParams(globalThis.location?.search).get(queryParam) ?? '').trim();

/** The query as plugins' scripts expect it, with one space between its words. */
export const tidyQueryOf = (config: SpiceConfig): string => queryOf(config).replace(/\s+/g, ' ');
