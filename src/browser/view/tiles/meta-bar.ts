import { metaBarParts, summaryHtml } from '../../../shared/draw/meta-bar';
import { setAttributes } from '../../page/attributes';
import { setHtml } from '../../render/gate/gate';
import type { Host } from '../body';
import { create } from '../dom';

/** The line above the tiles: what they are and where they are from. `refresh` fills in the count. */
export function createMetaBar({ answer, caller }: Host): { element: HTMLElement; refresh(): void } {
  const text = setAttributes(create('div', 'metabar__text'), { dir: 'auto' });
  const parts = metaBarParts(caller.settings, answer).map(([className, html]) =>
    setHtml(caller, create('div', className), html),
  );
  return {
    element: create('div', 'metabar', text, ...parts),
    refresh: () => setHtml(caller, text, summaryHtml(caller.settings, answer)),
  };
}
