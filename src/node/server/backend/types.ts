import type { Wording } from '../../../shared/sentences/wording';
import type { SlotDeclaration, ValueOf } from '../../../shared/sentences/slot';
import type { Translate } from '../../../shared/text/translate';

/** The query, in each form that a trigger or a handle may want. */
export interface QueryFields {
  /** As typed. */
  query_raw: string;
  /** Tokens and runs of whitespace in turn, with the tokens at even indexes. */
  query_raw_parts: string[];
  /** The tokens, while together they stay under 500 characters. */
  query_parts: string[];
  query_parts_lc: string[];
  /** `query_parts` joined by single spaces. */
  query: string;
  query_lc: string;
  query_nowhitespace: string;
  query_nowhitespace_nodash: string;
  /** `query_lc` without ASCII punctuation. Not trimmed. */
  query_clean: string;
  /** The words of `query_clean`. */
  words: string[];
  wordcount: number;
}

/** Where the reader is, by the host's `location` hook or `geoip` file. An unknown field is `''`. */
export interface Location {
  country_code: string;
  country_code3: string;
  country_name: string;
  region: string;
  region_name: string;
  city: string;
  postal_code: string;
  latitude: number | string;
  longitude: number | string;
  time_zone: string;
  area_code: number | string;
  continent_code: string;
  metro_code: number | string;
  /** The postal code, or else the city or region and the country. */
  loc_str: string;
}

/** The reader's first language. An unknown field is `''`. */
export interface Language {
  /** `pt_BR` */
  locale: string;
  name_in_english: string;
  name_in_local: string;
  rtl: 0 | 1 | '';
  nplurals: number | '';
  /** The region in lower case: `br`. */
  flagicon: string;
  flag_url: string;
}

/** A back end's `slots`. */
export type Slots = Record<string, SlotDeclaration>;

/** What the operator has set for one plugin. */
export type PluginSettings = Readonly<Record<string, unknown>>;

export interface HandleRequest<Declared extends Slots = Slots> extends QueryFields {
  /** What the sentence's slots read, and what it `set`. Empty if a trigger fired. */
  slots: { [name in keyof Declared]: ValueOf<Declared[name]> } & Record<string, unknown>;
  /** Gives one of the plugin's `texts`, in the card's language. */
  t: Translate;
  /** This plugin's part of the option `settings`. Empty if it has none. */
  settings: PluginSettings;
  /** The query without the trigger. Empty for a pattern trigger. */
  remainder: string;
  remainder_lc: string;
  /** The trigger as the reader typed it. */
  matched_trigger: string;
  /** A pattern trigger's groups, or `['1']` if it has none. Empty for a word trigger. */
  matches: (string | undefined)[];
  loc: Location;
  lang: Language;
  /** The reader's address, or `''`. An answer that read it is never reused. */
  readonly ip: string;
  /** Reads a text file in the plugin's folder. */
  share(file: string): string;
}

type OneOrMore<T> = T | readonly T[];
type Flag = boolean | 0 | 1;
type Decline = undefined | null | false | void;
/** Seconds, or a time such as `'500ms'` or `'1h 30m'`. */
type Duration = string | number;

export type WordKind = 'start' | 'end' | 'startend' | 'any';
export type PatternField =
  'query_raw' | 'query' | 'query_lc' | 'query_clean' | 'query_nowhitespace' | 'query_nowhitespace_nodash';

/** Words and phrases by position, patterns by field, or patterns for `query_raw`. */
export type Triggers =
  | { [kind in WordKind]?: OneOrMore<string> }
  | { [field in PatternField]?: OneOrMore<RegExp> }
  | OneOrMore<RegExp>;

/** What a back end declares for all of its answers, and a handle may change for one. */
export interface AnswerOptions {
  /** Whether the same query may reuse what `handle` returned. Default: on for a Spice, off for a Goodie. */
  is_cached?: Flag;
  /** How long it may be reused. Default: one hour. */
  ttl?: Duration;
  /** Hides the answer while safe search is on. */
  is_unsafe?: Flag;
  caller?: string;
}

/** What a Spice and a Goodie both may declare. */
export interface PluginAttributes {
  /** Keeps a word trigger from matching a piece of a name, such as `wiki` in `wiki.js`. */
  whole_words?: Flag;
  /** The answer's usual height in pixels, tab included. The loader keeps that much room for it. Default: 192. */
  height?: number | readonly [wide: number, phone: number];
  /** Where the plugin's pictures are: `img.example.org` or `*.example.org`. They then load through `/iu/`. */
  image_hosts?: OneOrMore<string>;
}

export interface EndpointAttributes {
  /** The upstream URL. It may hold `$1` to `$9`, `{{callback}}`, `{{ENV{NAME}}}` and `{{dollar}}`. */
  to?: string;
  /** Splits the call's arguments into `$1` to `$9`. Default: `(.*)`. */
  from?: string | RegExp;
  /** Passes the upstream's JSON to the callback. */
  wrap_jsonp_callback?: Flag;
  /** Passes the upstream's body to the callback as one string. */
  wrap_string_callback?: Flag;
  content_type_javascript?: Flag;
  /** `[status ...] time`, as in nginx. Default: `'200 1d'`, unless the upstream's headers say otherwise. */
  proxy_cache_valid?: OneOrMore<string>;
  /** A map, or `'Name value'` strings. A value may hold `{{ENV{NAME}}}`; an empty one removes the header. */
  headers?: Record<string, string> | OneOrMore<string>;
  /** Makes the request a POST. `$1` to `$9` are filled in. */
  post_body?: string;
  /** Delivered as `{ fallback }` when the upstream answers 404. */
  error_fallback?: string;
  upstream_timeouts?: { connect?: Duration; send?: Duration; read?: Duration };
  /** The most requests that the API's terms allow, such as `'1/s'`, `'600/min'` or `'10000/day'`. It holds for the whole host. */
  rate_limit?: OneOrMore<string>;
  /** A name such as `'wikimedia'`. The hosts of all endpoints that give it count as one, for rates and pauses. */
  rate_group?: string;
  /** The most bytes in the upstream's body, once decompressed. Default: the server's `maxBodyBytes`. */
  max_body_bytes?: number;
  /** How long an expired reply may cover an outage. `0` for never. Default: the server's `staleFor`. */
  stale_for?: Duration;
  /** Gets the parsed body of a success. Unless it returns `true`, the reply counts as an outage and is not cached. */
  accept?(body: unknown): boolean;
  /** The API asks callers for a way to reach them, so the server warns if its `contact` is not set. */
  needs_contact?: Flag;
  /** Keeps the endpoint's route open to browsers, though the back end has `show` and the plugin no callback. */
  public_route?: Flag;
  /** Accepted so that ported plugins load. It has no effect. */
  proxy_ssl_session_reuse?: Flag | string;
}

export interface CallOptions extends AnswerOptions {
  /** With `'self'` nothing is fetched, and the callback is called with no argument. */
  call_type?: 'include' | 'self';
  /** Replaces the call path when `handle` returns no value. */
  call?: string;
  /** What was asked, as JSON: the callback's second argument, and `asked` in `show`. */
  asked?: unknown;
}

/** What `show` gets: all that `handle` got, and more. */
export interface ShowRequest<Declared extends Slots = Slots> extends HandleRequest<Declared> {
  /** What `handle` returned as the option `asked`. */
  asked: unknown;
  /** Calls an endpoint of `alt_to`, or the plugin's own by its name. Gives the parsed reply, or nothing if the API has none. */
  call(endpoint: string, ...args: (string | number)[]): Promise<unknown>;
}

type Argument = string | number | CallOptions | undefined | null;
/** The call's arguments. `true` and `''` call the bare path. With a `structured_answer`, nothing is fetched. */
export type SpiceResult =
  OneOrMore<Argument> | true | Decline | (GoodieParts & { structured_answer: StructuredAnswer });

export interface SpiceBackend<Declared extends Slots = Slots>
  extends PluginAttributes, EndpointAttributes, CallOptions {
  kind?: 'spice';
  triggers?: Triggers;
  /** What reads each `{name}` in the sentences of `lang/`. */
  slots?: Declared;
  handle?(request: HandleRequest<Declared>): SpiceResult | Promise<SpiceResult>;
  /** Makes the answer on the server, in place of a callback. It gets the API's parsed reply. */
  show?(data: unknown, request: ShowRequest<Declared>): GoodieResult | Promise<GoodieResult>;
  /** Further endpoints for `show` or the plugin's script to call. A key replaces the last segment of the path. */
  alt_to?: Record<string, EndpointAttributes & { to: string; is_cached?: Flag }>;
}

export type GoodieText =
  | 'answer'
  | 'answer_type'
  | 'heading'
  | 'image'
  | 'type'
  | 'abstract'
  | 'abstract_text'
  | 'abstract_source'
  | 'abstract_url'
  | 'definition'
  | 'definition_source'
  | 'definition_url';

export type GoodieOptions = AnswerOptions & { [attribute in GoodieText]?: string };

/** The options of `DDH.add`, or `{ input, operation, result }`. */
export type StructuredAnswer = Record<string, unknown>;

export interface GoodieParts extends GoodieOptions {
  /** Markup to show in place of the text. */
  html?: string;
  structured_answer?: StructuredAnswer;
}

export type GoodieResult = OneOrMore<string | number | GoodieParts> | Decline;

export interface GoodieBackend<Declared extends Slots = Slots> extends PluginAttributes, GoodieOptions {
  kind?: 'goodie';
  triggers?: Triggers;
  /** What reads each `{name}` in the sentences of `lang/`. */
  slots?: Declared;
  handle(request: HandleRequest<Declared>): GoodieResult | Promise<GoodieResult>;
}

export type Backend = SpiceBackend | GoodieBackend;

/** A back end that has passed its checks. */
export type CheckedBackend = {
  /** `lastfm/artist` */
  path: string;
  /** The folder that `share` reads. */
  dir?: string;
  /** Its sentences and texts, by language. */
  wordings?: Map<string, Wording>;
} & ({ kind: 'spice'; attributes: SpiceBackend } | { kind: 'goodie'; attributes: GoodieBackend });
