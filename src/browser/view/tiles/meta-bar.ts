import type { Answer } from '../../answer/answer';
import { lookUpString, sprintf, translate } from '../../page/strings';
import { setHtml } from '../../render/gate/gate';
import { moreAt } from '../../render/helpers/more-at';
import { escape, tag } from '../../render/markup';
import { setAttributes } from '../../page/attributes';
import { create } from '../dom';

function summary({ meta, items }: Answer): string {
  if (meta.primaryText) return String(meta.primaryText);
  const noun = meta.itemType || translate(items.length === 1 ? 'Item' : 'Items');
  return sprintf(
    escape(lookUpString(meta.searchTerm ? 'Showing %s %s for %s' : 'Showing %s %s')),
    items.length,
    tag('span', { class: !meta.sourceNoTransform && 'metabar__type' }, escape(noun)),
    tag('b', {}, tag('bdi', {}, escape(meta.searchTerm))),
  );
}

/** The line above the tiles: what they are and where they are from. `refresh` fills in the count. */
export function createMetaBar(answer: Answer): { element: HTMLElement; refresh(): void } {
  const { meta } = answer;
  const text = setAttributes(create('div', 'metabar__text'), { dir: 'auto' });
  const part = (className: string, html: unknown) =>
    html ? setHtml(create('div', className), String(html)) : undefined;
  const element = create(
    'div',
    'metabar',
    text,
    part(`metabar__secondary${meta.alwaysShowSecondaryText ? '' : ' hide--screen-s'}`, meta.secondaryText),
    part('metabar__source', (meta.showMoreAt ?? true) && moreAt(meta, { sourceOnlyMobile: true })),
  );
  return { element, refresh: () => setHtml(text, summary(answer)) };
}
