import { LIMITS, refuseOver } from '../limits';

/** These have no end tag, or may go without. */
const CLOSES_ITSELF = /^(area|[bhtw]b?r|col|img|input|source|track|p|li|d[dt]|t[dh]|option)$/;

/** Refuses markup that takes a parser seconds, as its work grows with the square of the depth or the attributes. */
export function refuseComplex(html: string, mostTags: number): void {
  const open = new Map<string, number>();
  let depth = 0;
  let ends = 0;
  refuseOver(mostTags, html.match(/<[a-z]/gi)?.length ?? 0, 'elements');
  for (const [, slash, given, rest] of html.matchAll(/<(\/?)([a-z][^\s/>]*)([^>]*)/gi)) {
    const name = given!.toLowerCase();
    if (slash) refuseOver(mostTags, ++ends, 'end tags');
    if (rest!.length > LIMITS.attributes) {
      const attributes = rest!.replace(/"[^"]*("|$)|'[^']*('|$)/g, '').match(/[^\s/]+/g);
      refuseOver(LIMITS.attributes, attributes?.length ?? 0, 'attributes in one tag');
    }
    if (CLOSES_ITSELF.test(name)) continue;
    const before = open.get(name) ?? 0;
    const after = Math.max(0, before + (slash ? -1 : 1));
    open.set(name, after);
    refuseOver(LIMITS.openTags, (depth += after - before), 'tags left open');
  }
}
