import type { TemplateReference } from '../../shared/answer/template-options';

type Flag = boolean | number;

export interface FrameOptions {
  /** The items of a list or carousel. */
  items?: unknown[] | Record<string, unknown>;
  /** Draws the inside of each item. */
  template_item?: TemplateReference;
  /** Draws a carousel's selected item. */
  template_detail?: TemplateReference;
  /** Draws `data` when there is only one item. */
  single_template?: TemplateReference;
  /** Runs before drawing when there is only one item, and may change the options. */
  single_item_handler?(options: RenderOptions): void;
  /** `false` keeps the carousel for one item. */
  use_alternate_template?: Flag;
  /** How many items of a list show at first. */
  show?: number;
  /** The most items in a list. */
  max?: number;
  /** The least width of a carousel's items, in pixels. */
  li_width?: number;
  /** Their height, in pixels. */
  li_height?: number;
  /** The first of two panes. */
  left?: { template: TemplateReference; data?: unknown };
  /** The second of two panes. */
  right?: { template: TemplateReference; data?: unknown };
}

/** The options of `Spice.render`. A template is a function, or a file name without its extension. */
export interface RenderOptions {
  /** What the template sees. Default: these options. */
  data?: unknown;
  /** The heading, as plain text. */
  header1?: string;
  /** The heading when there is no `header1`. */
  header2?: string;
  /** The name in the "More at" link, and the tab's label. */
  source_name?: string;
  /** Where "More at" leads. */
  source_url?: string;
  /** Draws the body. Default: the template named after the plugin. */
  template_normal?: TemplateReference;
  /** A layout in place of a plain body. */
  template_frame?: 'list' | 'carousel' | 'twopane';
  /** The frame's settings. */
  template_options?: FrameOptions;
  /** Names the body's element, `#spice_<name>`, and the default template. Default: the plugin's name. */
  spice_name?: string;
  /** A thumbnail. */
  image_url?: string;
  /** Its width, in pixels. */
  image_width?: number;
  /** Runs after a carousel's item is shown in detail. */
  item_callback?(index: number, item: unknown, options: RenderOptions, seenBefore: boolean): void;
  /** Shows a tall body in full. */
  force_no_fold?: Flag;
  /** The source's icon. */
  force_favicon_url?: string;
  /** The host whose icon to use. */
  force_favicon_domain?: string;
  /** Leaves the source's icon out. */
  force_no_favicon?: Flag;
  /** The same as `force_no_favicon`. */
  force_no_icon?: Flag;
  /** A picture in the plugin's folder, in place of the source's name. */
  more_logo?: string;
  /** An older spelling of `template_options.items`. */
  carousel_items?: unknown[];
  /** An older spelling of `template_options.template_detail`. */
  carousel_template_detail?: TemplateReference;
  /** The id of an element around the carousel. */
  carousel_css_id?: string;
  [layoutFlag: string]: unknown;
}
