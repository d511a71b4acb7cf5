// The markup inside a panel: a card, or tiles under their meta bar.
import type { Answer } from '../answer/answer';
import type { Fields } from '../answer/options';
import { LIMITS } from '../limits';
import { classNames } from './markup';
import { metaBarParts, summaryHtml } from './meta-bar';
import { cardHtml, itemHtml } from './slots';
import type { Child, Drawing, Tree } from './tree';

/** Plugins expect this many tiles to exist when `Spice.add` returns. The rest are drawn as the reader nears them. */
export const BATCH = 50;

const div = <El>(tree: Tree<El>, className: string, ...children: Child<El>[]): El =>
  tree.create('div', { class: className }, ...children);

const sanitize = <El>(drawing: Drawing<El>, html: string): El => drawing.sanitize([html], LIMITS.detail)[0]!;

/** Puts the holder's content in a `div`, unless a plugin's own template has supplied that element. */
const ensureRoot = <El>(tree: Tree<El>, holder: El, mark: string, className = mark): El =>
  tree.soleChild(holder, mark) ?? tree.fill(div(tree, className), holder);

export function drawCard<El>(drawing: Drawing<El>, answer: Answer, item: Fields): El {
  const { main, infobox } = cardHtml(drawing.renderer, answer, item);
  const card = ensureRoot(drawing, sanitize(drawing, main), 'cw');
  if (!drawing.holds(card, ['zci__main', 'zci__body'])) drawing.addClass(card, 'cw--padded');
  if (infobox) drawing.addClass(drawing.fill(card, sanitize(drawing, infobox)), 'has-aux');
  return card;
}

export function drawTiles<El>(drawing: Drawing<El>, answer: Answer, items: Fields[]): El[] {
  const pieces = items.map((item) => itemHtml(drawing.renderer, answer, 'item', item));
  const plain = `tile tile--c tile--plain tile--${answer.id}`;
  return drawing.sanitize(pieces, LIMITS.tile).map((holder) => ensureRoot(drawing, holder, 'tile', plain));
}

export function drawPane<El>(drawing: Drawing<El>, answer: Answer, item: Fields): El {
  const html = itemHtml(drawing.renderer, answer, 'item_detail', item);
  return ensureRoot(drawing, sanitize(drawing, html), 'detail__inner');
}

/** What the tiles are, and how many. */
export const drawSummary = <El>(drawing: Drawing<El>, answer: Answer): El =>
  drawing.fill(
    drawing.create('div', { class: 'metabar__text', dir: 'auto' }),
    sanitize(drawing, summaryHtml(drawing.renderer.settings, answer)),
  );

/** The line above the tiles: their summary, and where they are from. */
export function drawMetaBar<El>(drawing: Drawing<El>, answer: Answer): El {
  const parts = metaBarParts(drawing.renderer.settings, answer).map(([className, html]) =>
    drawing.fill(div(drawing, className), sanitize(drawing, html)),
  );
  return div(drawing, 'metabar', drawSummary(drawing, answer), ...parts);
}

export const drawCardView = <El>(
  tree: Tree<El>,
  { metaBar, card, map }: { metaBar?: El; card: El; map?: El },
): El => div(tree, classNames('cardview', map && 'has-map'), metaBar, card, map);

export const drawTileRow = <El>(tree: Tree<El>, ...tiles: El[]): El =>
  div(tree, 'zci__main zci__main--tiles has-tiles', ...tiles);

/** Holds a row that scrolls, and its arrows. */
export const drawScroller = <El>(tree: Tree<El>, row: El): El => div(tree, 'tile-wrap', row);

export const drawTileView = <El>(
  tree: Tree<El>,
  { meta }: Answer,
  { metaBar, topics, scroller, map }: { metaBar: El; topics?: El; scroller: El; map?: El },
): El =>
  div(
    tree,
    classNames('tileview', !(meta.itemsHighlight ?? true) && 'no-highlight'),
    metaBar,
    topics,
    div(tree, classNames('tileview__stage', map && 'has-map'), scroller, map),
  );

/** What a tile view and its row have while the tiles are laid out as a grid. */
export const GRID_CLASSES = { view: 'tileview--grid', row: 'has-tiles--grid' };
