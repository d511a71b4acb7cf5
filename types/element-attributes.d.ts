/** The attributes of `<spice-answers>`. */
export interface SpiceAnswersAttributes {
  /** Default: the `?q=` of the page's address. */
  query?: string;
  /** Where the Spice server is. Default: the page's origin. */
  server?: string;
  theme?: 'auto' | 'light' | 'dark';
  'query-param'?: string;
  'safe-search'?: 'true' | 'false';
  'frame-hosts'?: string;
  'search-url'?: string;
  'favicon-url'?: string;
  'flag-url'?: string;
  'map-tiles'?: string;
  'map-attribution'?: string;
}
