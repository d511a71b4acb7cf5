import { parseLink, unescape } from '../render/html-text';
import { wrap } from '../ddg/jquery';
import { provideLibrary, requireFor } from '../ddg/libraries';
import * as numbers from '../ddg/numbers';
import { getRelevants, isRelevant, stringsRelevant } from '../ddg/relevance';
import * as text from '../ddg/text';
import { getProperty, lookUp } from '../ddg/values';
import type { TemplateReference } from '../answer/template-options';
import { thePage } from '../page/caller';
import { config } from '../page/config';
import { device } from '../page/device';
import { encodeText, getQuery } from '../page/query';
import { faviconUrl, flagUrl, imageUrl, onServer } from '../page/urls';
import { sanitize } from '../render/gate/gate';
import { builtInTemplates, renderTemplate } from '../render/registry';
import { PlayButton } from '../view/audio/play-button';
import { audioPlayer } from '../view/audio/sound';

provideLibrary('audio', audioPlayer);

/** The paths of the compiled plugins whose assets are under `share/goodie`. */
export const goodiePaths = new Set<string>();

/** The query, the reader's device, libraries on demand, and utilities for `normalize`. */
export const DDG = {
  /** The whole query, trigger words included, with its spaces tidied. */
  get_query: getQuery,
  /** The query, encoded for a URL. */
  get_query_encoded: (): string => encodeText(getQuery()),
  /** `1` while safe search is on, else `0`. */
  get_is_safe_search: (): number => Number(config.safeSearch ?? true),
  /** The URL of a file in a plugin's folder. */
  get_asset_path: (path: string, file: string): string =>
    onServer(
      `/share/${goodiePaths.has(path) ? 'goodie' : 'spice'}/${path}/${String(file).replace(/^\//, '')}`,
    ),
  /** Loads libraries, such as `'moment.js'`, once, and then calls back with them. */
  require: requireFor(thePage),

  device,
  get is2x(): boolean {
    return device.is2x;
  },
  get is3x(): boolean {
    return device.is3x;
  },
  settings: {
    /** One of the reader's settings, as the page configured them. */
    get: (key: string): unknown => lookUp(config.settings, key),
    region: {
      getSmallIconURL: (country?: string): string => flagUrl(country, 20),
      getLargeIconURL: (country?: string): string => flagUrl(country, 64),
    },
  },

  getProperty,
  isRelevant,
  stringsRelevant,
  getRelevants,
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
  unescape,
  parse_link: parseLink,
  getImageProxyURL: imageUrl,
  get_favicon_url: faviconUrl,

  Views: { PlayButton },
  /** The built-in templates by name. */
  templates: builtInTemplates,
  /** Renders a template to HTML that has passed the gate. */
  exec_template: (template: TemplateReference, context?: unknown): string =>
    sanitize(renderTemplate(template, context)).innerHTML,
  /** Renders a template to elements that have passed the gate. */
  $exec_template: (template: TemplateReference, context?: unknown): JQuery =>
    wrap(...sanitize(renderTemplate(template, context)).children),
};
