// The names that the browser runtime knows, for code that checks a plugin without running it.
// tests/shared/runtime-names.test.ts holds them to the runtime's own.

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Handlebars' own, the compiler's, ours, and those of `Spice.render`. */
export const HELPER_NAMES = words(`
  each if log lookup unless with either-depth
  and concat ifEquals ifNotEquals include keys loop stripHTML table-each
  copyButton favicon formatSubtitle formatTitle moreAt priceSymbols reviewCount starRating starsAndReviews
  commifyNumber condense domain domainWithPath durationFormat ellipsis firstLetter imageProxy l lp makeRelative
  momentDate momentTime numFormat ordinal plural retinaImage stripNonAlpha toHTTP toHTTPS trim
  rd rt rv strip_html`);

export const GROUP_NAMES = words(
  'base icon images info list media movies places products products_simple result text videos',
);

/** The keys of what `Spice.add` takes. */
export const OPTION_NAMES = words(`
  id name data signal meta templates normalize relevancy sort_fields sort_default view model allowMultipleCalls
  onShow onHide onItemShown onItemSelect onItemSelected onItemUnselect onItemUnselected`);

/** The keys of its `templates`. */
export const TEMPLATE_KEYS = words(
  'group item detail item_detail item_mobile detail_mobile wrap_detail options variants elClass',
);

export const VIEW_NAMES = words('Audio Detail GridTiles Images Map Places Tiles TilesWithTopics Videos');

export const VARIANT_VALUES: Record<string, string[]> = {
  tile: words('narrow wide xwide video poster local basic1 basic2 basic3 basic4'),
  tileTitle: words('1line 2line 3line 4line 1line-large 3line-small 3line-large'),
  tileSubtitle: words('2line'),
  tileSnippet: words('small large'),
  tileFooter: words('2line 3line 4line'),
  tileRating: words('starsLeft starsRight'),
  iconImage: words('small medium large'),
  iconBadge: words('small medium large'),
  iconTitle: words('large'),
  productSub: words('noMax'),
  detail: words('light'),
  bgColor: words(
    'red redLight redDark blue blueLight blueDark dark dark2 light light2 light3 purple green gold',
  ),
};
