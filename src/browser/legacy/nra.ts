import { asText } from '../../shared/values';
import type { Caller } from '../page/caller';
import { OptionError } from '../../shared/option-error';
import { translate } from '../../shared/strings';
import { setHtml } from '../render/gate/gate';
import { escape } from '../../shared/draw/markup';
import { create } from '../view/dom';
import { setBodyHtml } from './body-html';
import { showBox, type Source, sourceLink, thumbnail } from './box';

/** One item of `nra`. Old plugins make it an empty array with these as properties. */
export interface NraItem {
  /** The body: HTML, or a node, which is inserted as it is. */
  a?: string | Node;
  /** The source's name. */
  s?: string;
  /** The source's URL. */
  u?: string;
  /** The heading, as HTML. */
  h?: string;
  /** A thumbnail: a URL that starts with `http`, or HTML. */
  i?: string;
  /** The thumbnail's width. */
  w?: number;
  /** The label of a secondary item, as HTML. */
  t?: string;
  /** Shows a tall body in full. */
  f?: boolean | number;
  /** The same as `f`. */
  force_no_fold?: boolean | number;
  /** Leaves the source's icon out. */
  force_no_icon?: boolean | number;
  [layoutFlag: string]: unknown;
}

const MOST_ITEMS = 3;

const bodyOf = (caller: Caller, { a }: NraItem): Node =>
  a instanceof Node ? a : setBodyHtml(caller, create('div', ''), String(a));

const sourceOf = ({ s, u, force_no_icon }: NraItem): Source => ({
  name: s,
  url: u,
  icon: force_no_icon ? false : undefined,
});

function secondary(caller: Caller, item: NraItem): Node {
  const label = setHtml(
    caller,
    create('summary', ''),
    asText(item.t) || escape(translate(caller.settings, 'More')),
  );
  return create(
    'details',
    '',
    label,
    bodyOf(caller, item),
    create('div', 'zci__links', ...sourceLink(caller, sourceOf(item))),
  );
}

export function nra(caller: Caller, items: NraItem[]): void {
  const [first, ...others] = Array.isArray(items) ? items.filter((item) => item?.a).slice(0, MOST_ITEMS) : [];
  showBox(caller, 'nra', first?.s, () => {
    if (!Array.isArray(items))
      throw new OptionError('nra', `got no list. Pass [{ a: html, s: name, u: url }].`);
    if (!first) return undefined;
    const image = asText(first.i);
    return {
      header: asText(first.h),
      image: image.startsWith('http') ? thumbnail(image, first.w) : image,
      body: bodyOf(caller, first),
      source: sourceOf(first),
      folds: !first.f && !first.force_no_fold,
      footer: others.length
        ? create('div', 'zero_click_others', ...others.map((item) => secondary(caller, item)))
        : undefined,
    };
  });
}
