import type { Texts } from './text/translate';

/** What the server's `/answers` route tells the embed. URLs are relative to the server's root. */
export interface AnswersReply {
  answers: PlannedAnswer[];
  /** Set when the server proxies images: `/iu/`. */
  imageProxy?: string;
  /** Set when the server proxies audio: `/audio/`. */
  audioProxy?: string;
  /** The bar's own texts in the page's language, by their English. */
  strings?: Record<string, string>;
}

export interface PlannedAnswer {
  /** The plugin's name: its path with `/` turned into `_`. */
  name: string;
  script?: string;
  style?: string;
  /** Set when the plugin names its pictures' hosts, which the server then proxies: `/iu/`. */
  imageProxy?: string;
  /** A Spice's global callback. */
  callback?: string;
  /** The call path, `/js/spice/<path>/<args>`. Absent with `call_type: 'self'`. */
  call?: string;
  /** Another package has an endpoint of the same path as one of this plugin's, so its calls say `?plugin=<name>`. */
  namesItself?: true;
  /** A Goodie's answer, as the options of `DDH.add`. */
  structuredAnswer?: Record<string, unknown>;
  /** The plain result of a Goodie that has a script, for where that cannot run. */
  text?: string;
  /** What `handle` returned as `asked`, for the callback's second argument. */
  asked?: unknown;
  /** The back end has `show`, so the server makes the call. Its result is the `structuredAnswer`, once it is ready. */
  shows?: true;
  /** Seconds since the API sent what `show` got, if that is stale. */
  age?: number;
  /** The card's locale, and the plugin's texts unless they are the English ones that its script holds. */
  texts?: Pick<Texts, 'locale'> & Partial<Texts>;
}

/** What `/js/spice/...` answers. */
export interface CallReply {
  status: number;
  body: string;
  /** Seconds since the API sent it, if it is stale. */
  age?: number | string;
}

/** A line of the stream for a plan that `shows`. Its body is the plan again, as JSON, with its result. */
export interface ShownReply extends CallReply {
  /** All the answers that are ready, this one too. */
  drawn?: StreamHead['drawn'];
}

/** An element that has passed the gate: its name, its attributes and its children. A string is text. */
export type Drawn = string | [name: string, attributes: Record<string, string>, ...children: Drawn[]];

/**
 * The first line of `/answers/stream`. Each further line is a `CallReply` with the `name` of its plugin. A loader
 * stays in browsers' caches across an upgrade, so these fields only grow.
 */
export interface StreamHead extends AnswersReply {
  /** The runtime, and then the parts of it that these answers need. */
  modules: string[];
  /** The scripts and stylesheets that they will ask for. */
  preloads: string[];
  /** The folder of `spice.css` and `lib/`. */
  dist: string;
  /** The answers that the server could draw, with just the styles that they use, to show until the runtime comes. */
  drawn?: { bar: Drawn; css: string };
  /** The next line is a `CallReply` of this name, whose body stands in for the stylesheets until they have loaded. */
  stylesLine?: string;
  /** The pixels to keep for the answers that it could not. */
  room: [wide: number, phone: number];
}
