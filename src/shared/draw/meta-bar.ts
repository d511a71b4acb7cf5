import type { Answer } from '../answer/answer';
import type { Settings } from '../settings';
import { sprintf, translate } from '../strings';
import { moreAt } from './helpers/more-at';
import { escape, tag } from './markup';

/** What the tiles are, as HTML. */
export function summaryHtml(settings: Settings, { meta, items }: Answer): string {
  if (meta.primaryText) return String(meta.primaryText);
  const isOne = items.length === 1;
  const noun = meta.itemType || translate(settings, isOne ? 'Item' : 'Items');
  // A plugin names its items in the plural, and no rule finds the singular of "Series" or "People".
  const [plain, withSubject] =
    isOne && meta.itemType
      ? ['%2$s: 1 result', '%2$s: 1 result for %3$s']
      : ['Showing %s %s', 'Showing %s %s for %s'];
  return sprintf(
    escape(translate(settings, meta.searchTerm ? withSubject : plain)),
    items.length,
    tag('span', { class: !meta.sourceNoTransform && 'metabar__type' }, escape(noun)),
    tag('b', {}, tag('bdi', {}, escape(meta.searchTerm))),
  );
}

/** What follows the summary in the line above the tiles: the class and the HTML of each part. */
export function metaBarParts(settings: Settings, { meta }: Answer): [className: string, html: string][] {
  const parts = [
    [`metabar__secondary${meta.alwaysShowSecondaryText ? '' : ' hide--screen-s'}`, meta.secondaryText],
    ['metabar__source', (meta.showMoreAt ?? true) && moreAt(settings, meta, { sourceOnlyMobile: true })],
  ] as const;
  return parts.flatMap(([className, html]) => (html ? [[className, String(html)]] : []));
}
