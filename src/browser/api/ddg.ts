import type { TemplateReference } from '../../shared/answer/template-options';
import * as numbers from '../../shared/text/numbers';
import { encodeText } from '../../shared/text/percent';
import * as relevance from '../../shared/text/relevance';
import * as text from '../../shared/text/text';
import { faviconUrl, flagUrl, imageUrl, onServer } from '../../shared/urls';
import { getProperty, lookUp } from '../../shared/values';
import { wrap } from '../ddg/jquery';
import { requireLibraries } from '../ddg/libraries';
import type { Require } from '../ddg/library-types';
import type { Caller } from '../page/caller';
import { tidyQueryOf } from '../page/config';
import { device } from '../page/device';
import { optional } from '../page/optional';
import { drawTemplate } from '../render/draw';
import { parseLink, unescape } from '../render/html-text';
import { thePage } from './callers';

/** The paths of the compiled plugins whose assets are under `share/goodie`. */
export const goodiePaths = new Set<string>();

export const assetUrl = ({ settings }: Caller, path: string, file: string): string =>
  onServer(
    settings,
    `/share/${goodiePaths.has(path) ? 'goodie' : 'spice'}/${path}/${String(file).replace(/^\//, '')}`,
  );

/** A round button that plays a sound. It inserts one for `url` after an element, or adopts the one in `$el`. */
type PlayButton = new (options: { url?: string; after?: ArrayLike<Element>; $el?: ArrayLike<Element> }) => {
  play(): void;
};

const playButtonFor = (caller: Caller): PlayButton =>
  class {
    readonly #button: Element;

    constructor({ url, after, $el }: ConstructorParameters<PlayButton>[0]) {
      this.#button = $el?.[0] ?? drawTemplate(caller, 'play_button', { url }).firstElementChild!;
      after?.[0]?.after(this.#button);
    }

    play(): void {
      optional.play?.(caller, this.#button as HTMLElement);
    }
  };

/** The members of `DDG` that depend on the bar and its query. */
function membersFor(caller: Caller) {
  const { settings } = caller;
  return {
    /** The whole query, trigger words included, with its spaces tidied. */
    get_query: (): string => tidyQueryOf(settings),
    /** The query, encoded for a URL. */
    get_query_encoded: (): string => encodeText(tidyQueryOf(settings)),
    /** `1` while safe search is on, else `0`. */
    get_is_safe_search: (): number => Number(settings.safeSearch ?? true),
    /** The URL of a file in a plugin's folder. */
    get_asset_path: (path: string, file: string): string => assetUrl(caller, path, file),
    settings: {
      /** One of the reader's settings, as the page configured them. */
      get: (key: string): unknown => lookUp(settings.settings, key),
      region: {
        getSmallIconURL: (country?: string): string => flagUrl(settings, country, 20),
        getLargeIconURL: (country?: string): string => flagUrl(settings, country, 64),
      },
    },
    /** Whether a text is relevant to the query, as `stringsRelevant` judges. */
    isRelevant: (text: unknown, skip?: relevance.SkipWords, minLength?: number, strict?: boolean): boolean =>
      relevance.relevanceTest(tidyQueryOf(settings), skip, minLength)(text, strict),
    /** The candidates that are relevant to the query: strings, or objects tested on their `comparable`. */
    getRelevants: <Candidate>(options: relevance.RelevantsOptions<Candidate>): Candidate[] =>
      relevance.getRelevants(tidyQueryOf(settings), options),
    /** The text of some HTML, with its entities decoded. Nothing in it loads or runs. */
    unescape: (html: unknown): string => unescape(caller, html),
    /** Of the first link in some HTML: its absolute URL, its `text`, or the `rest` of the text. */
    parse_link: (html: unknown, part?: 'url' | 'text' | 'rest'): string => parseLink(caller, html, part),
    /** The URL to load an image from: through the image proxy if there is one, else as given. */
    getImageProxyURL: <Url>(url: Url): Url | string => imageUrl(settings, url),
    /** The icon of a URL's site. It is a blank image unless the page sets `faviconUrl`. */
    get_favicon_url: (url: unknown): string | undefined => faviconUrl(settings, url),
    Views: { PlayButton: playButtonFor(caller) },
    /** The built-in templates by name. */
    templates: caller.renderer.builtIn,
    /** Renders a template to HTML that has passed the gate. */
    exec_template: (template: TemplateReference, context?: unknown): string =>
      drawTemplate(caller, template, context).innerHTML,
    /** Renders a template to elements that have passed the gate. */
    $exec_template: (template: TemplateReference, context?: unknown): JQuery =>
      wrap(...drawTemplate(caller, template, context).children),
  };
}

const requireFor = (caller: Caller): Require => requireLibraries.bind(null, caller) as Require;

/** The query, the reader's device, libraries on demand, and utilities for `normalize`. */
export const DDG = {
  ...membersFor(thePage),
  /** Loads libraries, such as `'moment.js'`, once, and then calls back with them. */
  require: requireFor(thePage),
  device,
  get is2x(): boolean {
    return device.is2x;
  },
  get is3x(): boolean {
    return device.is3x;
  },
  getProperty,
  stringsRelevant: relevance.stringsRelevant,
  isNumber: numbers.isNumber,
  commifyNumber: numbers.commifyNumber,
  abbrevNumber: numbers.abbrevNumber,
  getOrdinal: numbers.getOrdinal,
  pluralize: numbers.pluralize,
  formatDuration: numbers.formatDuration,
  scaleToFit: numbers.scaleToFit,
  capitalize: text.capitalize,
  capitalizeWords: text.capitalizeWords,
  getDateFromString: text.getDateFromString,
  strip_html: text.stripHtml,
  strip_href: text.stripHref,
  strip_non_alpha: text.stripNonAlpha,
  toHTTP: text.toHTTP,
  toHTTPS: text.toHTTPS,
};

/** A compiled plugin's `DDG`. In the default bar it follows whatever the page has put in the global's place. */
export const createPluginDDG = (plugin: Caller): typeof DDG =>
  Object.assign(Object.create(DDG), plugin.settings !== thePage.settings && membersFor(plugin), {
    require: requireFor(plugin),
  });
