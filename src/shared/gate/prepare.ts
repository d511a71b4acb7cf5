import { type LIMITS, refuseOver } from '../limits';
import { refuseComplex } from './complexity';

export const FRAME_MARK = 'data-spice-frame';

/** Too short to reach a limit. */
const SHORT_HTML = 2_000;

const VOID = /^(area|br|col|hr|img|input|source|track|wbr)$/;
const HOLDS_TEXT = /^(textarea|script|style|title|xmp|noembed|noframes)$/;
/** A comment, or a tag as a parser reads it. Each part may end with the text, so that nothing is read twice. */
const TAG =
  /<!--[^]*?(?:-->|$)|<(\/?)([a-z][^\s/>]*)((?:[\s/]*[^\s/>][^\s/>=]*(?:\s*=\s*(?:"[^"]*"?|'[^']*'?|[^\s>]*))?)*)([\s/]*>?)/gi;

function rewriteTags(html: string): string {
  let [written, done] = ['', 0];
  TAG.lastIndex = 0;
  for (let match; (match = TAG.exec(html));) {
    const [whole, slash, given = '', attributes, end = ''] = match;
    const name = given.toLowerCase();
    // Templates written for jQuery's parser close any tag with "/>", which a browser would leave open.
    const closesItself = !slash && end.endsWith('/>') && !VOID.test(name);
    // No parser lets a frame through, so it travels as a span until the policy has checked its host.
    const [shown, mark] = name === 'iframe' ? ['span', slash ? '' : ` ${FRAME_MARK} `] : [given, ''];
    if (closesItself || shown !== given) {
      written += `${html.slice(done, match.index)}<${slash}${shown}${mark}${attributes}${closesItself ? `></${shown}>` : end}`;
      done = match.index + whole.length;
    } else if (!slash && HOLDS_TEXT.test(name)) {
      const endTag = Object.assign(new RegExp(`</${name}`, 'gi'), { lastIndex: TAG.lastIndex });
      TAG.lastIndex = endTag.exec(html)?.index ?? html.length;
    }
  }
  return written + html.slice(done);
}

/** The gate's first step, before any parser: it refuses what is past `limit`, and rewrites two kinds of tag. */
export function prepareHtml(given: string, limit: typeof LIMITS.detail): string {
  refuseOver(limit.characters, given.length, 'characters of HTML');
  const html = /\/>|<iframe/i.test(given) ? rewriteTags(given) : given;
  if (html.length > SHORT_HTML) refuseComplex(html, limit.tags);
  return html;
}
