/** What the server's `/answers` route tells the embed. URLs are relative to the server's root. */
export interface AnswersReply {
  answers: PlannedAnswer[];
  /** Set when the server proxies images: `/iu/`. */
  imageProxy?: string;
  /** Set when the server proxies audio: `/audio/`. */
  audioProxy?: string;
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
  /** A Goodie's answer, as the options of `DDH.add`. */
  structuredAnswer?: Record<string, unknown>;
}
