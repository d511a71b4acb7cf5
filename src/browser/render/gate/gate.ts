import { LIMITS, refuseOver } from '../../page/limits';
import { refuseComplex } from './complexity';
import { parseEach } from './parse-each';
import { applyPolicy, FRAME_MARK } from './policy';

/** Too short to reach a limit. */
const SHORT_HTML = 2_000;

const SELF_CLOSED = /<(?!(?:area|br|col|hr|img|input|source|wbr)\b)([a-z][\w-]*)(\s[^<>]*)?\/>/gi;

/** Looking first spares most pages the compiling of these patterns, which takes longer than drawing a tile. */
function prepare(given: string): string {
  // Templates written for jQuery's parser close any tag with "/>", which a browser would leave open.
  const html = given.includes('/>') ? given.replace(SELF_CLOSED, '<$1$2></$1>') : given;
  if (!html.toLowerCase().includes('<iframe')) return html;
  // No parser lets a frame through, so it travels as a span until the policy has checked its host.
  return html.replace(/<(\/?)iframe(?=[\s/>])/gi, (_, closing) =>
    closing ? '</span' : `<span ${FRAME_MARK} `,
  );
}

/** The one way from strings of HTML to the page. Returns, for each, an inert element that holds its safe nodes. */
export function sanitizeEach(pieces: string[], limit: typeof LIMITS.detail): Element[] {
  const prepared = pieces.map((given) => {
    refuseOver(limit.characters, given.length, 'characters of HTML');
    const html = prepare(given);
    if (html.length > SHORT_HTML) refuseComplex(html, limit.tags);
    return html;
  });
  const holders = parseEach(prepared);
  holders.forEach(applyPolicy);
  return holders;
}

export const sanitize = (html: string): Element => sanitizeEach([html], LIMITS.detail)[0]!;

/** Replaces an element's content with what the gate lets through. */
export function setHtml<Target extends Element>(target: Target, html: string): Target {
  target.replaceChildren(...sanitize(html).childNodes);
  return target;
}
