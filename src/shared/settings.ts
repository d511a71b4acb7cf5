/** The settings that decide what an answer's markup is, wherever it is drawn. */
export interface Settings {
  /** The query. Default: the `queryParam` of the page's address. */
  query?: string;
  /** Where the server is: the part before `/js/spice/` and `/share/`. Default: the page's origin. */
  baseUrl?: string;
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
  /** Hosts whose `https:` pages a template may show in an `iframe`. Default: none. */
  frameHosts?: string[];
  /** Default: `auto`, which follows the reader's system. */
  theme?: 'auto' | 'light' | 'dark';
  /** Translations, keyed by the English text: `{ 'More at %s': 'Mehr bei %s' }`. */
  strings?: Record<string, string>;
}
