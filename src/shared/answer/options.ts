import type { SkipWords } from '../text/relevance';
import type { TemplatesOption } from './template-options';

/** An item's fields, as templates read them. */
export type Fields = Record<string, unknown>;

/** An item as the event hooks get it. It is the same object on every call. */
export type Item<Shape = Fields> = Shape & {
  /** Changes fields. The item is redrawn if one of them is listed in `meta.rerender`. */
  set(fields: Fields): void;
  set(field: string, value: unknown): void;
  /** The item's tile or card. */
  readonly $html: JQuery;
};

/** How sure a plugin is of its answer. The highest opens first. */
export type Signal = 'high' | 'medium' | 'low';

/** About the answer as a whole. Templates get all of it as `meta`, your own keys included. */
export interface Meta {
  /** The name in the "More at" link. */
  sourceName?: string;
  /** Where "More at" leads. Without it there is no link. */
  sourceUrl?: string;
  /** An icon for the link, in place of the site's own. */
  sourceIconUrl?: string;
  /** `false` hides the site's icon. */
  sourceIcon?: boolean;
  /** An image in place of the source's name. */
  sourceLogo?: { url: string; width?: number | string; height?: number | string };
  /** The noun in "Showing 5 Items". */
  itemType?: string;
  /** Leaves the case of `itemType` as it is. */
  sourceNoTransform?: boolean;
  /** The subject in "Showing 5 Items for ...". Plain text. */
  searchTerm?: string;
  /** HTML in place of the "Showing ..." text. */
  primaryText?: string;
  /** HTML beside the "More at" link. */
  secondaryText?: string;
  /** Keeps `secondaryText` on small screens. */
  alwaysShowSecondaryText?: boolean;
  /** Shows the meta bar above a single item too. */
  alwaysShowMetabar?: boolean;
  /** `false` removes the meta bar's link. */
  showMoreAt?: boolean;
  /** The link shows the name without "More at". */
  hideMoreAtText?: boolean;
  /** The link shows only its icon on phones. */
  iconOnlyMobile?: boolean;
  /** The length at which `description` is cut. */
  snippetChars?: number;
  /** Fields whose change by `item.set` redraws the item. */
  rerender?: string[];
  /** The item to scroll to: an index, or a value of `idField`. */
  selectedItem?: number | string;
  /** `false` leaves the row at its start despite `selectedItem`. */
  scrollToSelectedItem?: boolean;
  /** The field that identifies an item. */
  idField?: string;
  /** Removes the grid toggle. */
  hideModeSwitch?: boolean;
  /** Offers the grid toggle only from this many items. Default: 2. */
  minItemsForModeSwitch?: number;
  /** Always a row on phones. */
  disableMobileGrid?: boolean;
  /** `false` removes the outline of hovered and selected tiles. */
  itemsHighlight?: boolean;
  /** Tiles whose item has `canExpand` grow in place when clicked. */
  itemsExpand?: boolean;
  /** Shows a menu of the items' `answerItemTopic` when there are more topics than this. */
  minTopicsForMenu?: number;
  /** Icon classes for a map's pins, such as `ddgsi-circle`. */
  pinIcon?: string;
  /** Icon classes for the selected pin. */
  pinIconSelected?: string;
  /** What a map shows at first, as `[[south, west], [north, east]]`. Default: its pins. */
  bounds?: [[number, number], [number, number]];
  /** Map tiles for this answer, if the page sets none. They load as its pictures do. */
  mapTiles?: string;
  /** The credit for those tiles, as HTML. */
  mapAttribution?: string;
  /** The zoom of a map with one place, and the closest at which it starts with several. */
  zoomLevel?: number;
  /** The `/js/spice/...` path of the next page. Needs `allowMultipleCalls`. */
  next?: string;
  [key: string]: unknown;
}

export interface RelevancyTerm {
  /** A dot path whose value must be truthy. */
  required?: string;
  /** A dot path whose value is tested against the query. One such term must pass. */
  key?: string;
  /** Tests `key` against this pattern and not the query. */
  match?: RegExp;
  /** Wants the words of the longer text, not those of the shorter. */
  strict?: boolean;
}

export interface Relevancy {
  /** The terms that an item must meet. */
  primary?: RelevancyTerm[];
  /** The name of another block of terms, to use in place of `primary`. `null` means none. */
  type?: string | null;
  /** Words of the query to ignore, such as the triggers. */
  skip_words?: SkipWords;
  /** A dot path, or several: an item that repeats the value of all of them is dropped. */
  dup?: string | string[];
  [block: string]: unknown;
}

/** The options of `Spice.add`. `Raw` is an item from the API, and `Extra` what `normalize` adds to it. */
export interface AddOptions<Raw = Fields, Extra = unknown> {
  /** Identifies the answer, and names its element: `#zci-<id>`. Default: the plugin's name. */
  id?: string;
  /** The tab's label. Default: "Answer". */
  name?: string;
  /** A list of items, or one item. */
  data: readonly Raw[] | Raw;
  meta?: Meta;
  /** How items are drawn. Only `view: 'Map'` does without. */
  templates?: TemplatesOption;
  /** Default: `medium`. */
  signal?: Signal;
  /** Returns fields to lay over the item, or nothing to drop it. */
  normalize?: (item: Raw) => Extra | null | undefined | false;
  /** Which items to keep. */
  relevancy?: Relevancy;
  /** Orders by name. With several, the reader can pick one. */
  sort_fields?: Record<string, (a: Raw & Extra, b: Raw & Extra) => number>;
  /** The name of the first order, or such a name for each relevancy block. Default: the API's order. */
  sort_default?: string | Record<string, string>;
  /** Default: follows from the template group and the number of items. */
  view?:
    'Tiles' | 'GridTiles' | 'TilesWithTopics' | 'Detail' | 'Images' | 'Videos' | 'Audio' | 'Places' | 'Map';
  /** `Place` numbers the items and works out today's hours. */
  model?: 'Place' | 'Video';
  /** A later call with the same id adds its items. Otherwise it is ignored. */
  allowMultipleCalls?: boolean;
  /** Runs each time the tab opens, with the answer in the page. */
  onShow?: () => void;
  /** Runs each time the tab closes, and when an open answer is cleared. */
  onHide?: () => void;
  /** Runs for each drawn item when the tab opens, and for later items as they are drawn. */
  onItemShown?: (item: Item<Raw & Extra>) => void;
  /** Runs when a tile is selected, or a one-item answer opens. */
  onItemSelect?: (item: Item<Raw & Extra>) => void;
  /** The same as `onItemSelect`. */
  onItemSelected?: (item: Item<Raw & Extra>) => void;
  /** Runs when a tile loses its selection, or a one-item answer closes. */
  onItemUnselect?: (item: Item<Raw & Extra>) => void;
  /** The same as `onItemUnselect`. */
  onItemUnselected?: (item: Item<Raw & Extra>) => void;
}
