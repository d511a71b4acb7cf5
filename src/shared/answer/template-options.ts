import type { Variants } from './variants';

export type GroupName =
  | 'text'
  | 'base'
  | 'info'
  | 'list'
  | 'icon'
  | 'media'
  | 'products'
  | 'products_simple'
  | 'movies'
  | 'images'
  | 'videos'
  | 'places'
  | 'result';

/** A compiled template: from an item to HTML. */
export type Template = (context?: unknown) => string;

/** A template, the name of a built-in one, or a path such as `"DDH.timer.face"`. */
export type TemplateReference = Template | ((context: never) => string) | string;

export interface SubtitleLink {
  text: string;
  href?: string;
  className?: string;
}

/** Switches and sub-templates. Templates get them as `meta.options`, your own keys included. */
export interface TemplateOptions {
  /** The body of a card or of a `base` tile. `'record'` draws `record_data` as a table. */
  content?: TemplateReference | false;
  /** Beside a `result`: a swatch, a code or a small picture. */
  aside_content?: TemplateReference;
  /** The last line of a tile. */
  footer?: TemplateReference;
  /** In place of a `text` card's title. */
  title_content?: TemplateReference;
  /** The line under a card's title. */
  subtitle_content?: TemplateReference;
  /** Drawn for each element of a `list` card's `list`. */
  list_content?: TemplateReference;
  /** The body of a `base` tile, when it differs from `content`. */
  tile_content?: TemplateReference;
  /** The front of a `base_flipping_item`. */
  front_content?: TemplateReference;
  /** The back of a `base_flipping_item`. */
  back_content?: TemplateReference;
  /** In place of a product card's `abstract`. */
  description_content?: TemplateReference;
  /** A product's button. */
  buy?: TemplateReference;
  /** Over the picture of a product whose item has `showBadge`. */
  badge?: TemplateReference;
  /** The button of a `media` pane. */
  callout?: TemplateReference;
  /** In place of a place tile's stars. */
  item_footer?: TemplateReference;
  /** In place of a place card's stars. */
  detail_rating?: TemplateReference;
  /** Shows the "More at" link in a card. Default: `true`, but for the `base` group. */
  moreAt?: boolean;
  /** More text or links after "More at". */
  moreText?: string | SubtitleLink | (string | SubtitleLink)[];
  /** Clamps `content` behind "Show More". */
  chompContent?: boolean;
  /** Shows `price`. */
  price?: boolean;
  /** Shows `brand`. */
  brand?: boolean;
  /** Shows `rating` as stars. */
  rating?: boolean;
  /** Shows `ratingText`. */
  ratingText?: boolean;
  /** Shows the number of reviews without the word. */
  hideReviewText?: boolean;
  /** Stripes a record's rows. */
  rowHighlight?: boolean;
  /** Widens a record's first column. */
  keySpacing?: boolean;
  [key: string]: unknown;
}

export interface TemplatesOption {
  /** A ready set of templates, which the other keys override. */
  group?: GroupName;
  /** A tile. `false` shows the first item's `detail` instead. */
  item?: TemplateReference | false;
  /** The card of a single item. `false` shows it as a tile. */
  detail?: TemplateReference | false;
  /** The pane under a selected tile. Default: `detail`. `false` makes tiles follow their `url`. */
  item_detail?: TemplateReference | false;
  /** In place of `item` on phones. */
  item_mobile?: TemplateReference | false;
  /** In place of `detail` on phones. */
  detail_mobile?: TemplateReference | false;
  /** Frames a card, which it gets as `content`. */
  wrap_detail?: TemplateReference | false;
  options?: TemplateOptions;
  /** Ready sizes and shapes, such as `{ tileTitle: '3line' }`. */
  variants?: Variants;
  /** Your own classes for parts of the built-in templates, such as `{ tileBody: 'quiet' }`. */
  elClass?: Record<string, string>;
}
