// Hugo's shortcodes are the site's own templates. The text inside one is kept, and so are the words that it is given.
import { escapeHtml } from '../../show/html';
import { capitalised } from './tags';

const SHORTCODE = /\{\{[<%] *(\/?) *([a-z][\w./-]*)((?:(?!\{\{[<%]|[>%]\}\})[^]){0,4000})[>%]\}\}/gi;
const ARGUMENT = /(?:([\w-]+)=)?(?:"((?:[^"\\]|\\.)*)"|([^\s"]+))/g;
const CODE = /^(highlight|code|codeblock|code-toggle)$/;
const CALLOUT = /^(note|tip|info|hint|notice|caution|warning|danger|alert|callout|admonition|pageinfo)$/;
/** Longer than any that the code inside has. */
export const FENCE = '~~~~~~~~';

/** By name, or by place from '0'. */
function argumentsIn(written: string): Map<string, string> {
  const all = [...written.replace(/\/\s*$/, '').matchAll(ARGUMENT)];
  return new Map(all.map(([, name, quoted, bare], at) => [name ?? String(at), quoted ?? bare!]));
}

function standInFor(name: string, given: Map<string, string>, isPaired: boolean): string {
  const first = (...keys: string[]) => keys.map((key) => given.get(key)).find(Boolean) ?? '';
  if (/^(rel)?ref$/.test(name)) return first('0', 'path');
  if (/^(figure|img|image)$/.test(name) && given.has('src')) {
    const [src, alt] = [first('src'), first('alt')].map(escapeHtml);
    return `<img src="${src}" alt="${alt}"> ${first('caption', 'title')}`.trim();
  }
  if (!isPaired) return first('text');
  const kind = CALLOUT.test(name) ? capitalised(first('type', '0') || name) : '';
  const label =
    first('title', 'header', 'name', 'summary') || (/^(tab|details|expand)$/.test(name) ? first('0') : kind);
  return label && `**${label.trim()}** `;
}

export function withoutShortcodes(prose: string): string {
  const all = [...prose.matchAll(SHORTCODE)];
  const lastEnd = new Map(all.flatMap(({ 1: slash, 2: name, index }) => (slash ? [[name!, index]] : [])));
  let openCode: string | undefined;
  return prose.replace(SHORTCODE, (whole, slash: string, name: string, rest: string, at: number) => {
    const isPaired = (lastEnd.get(name) ?? -1) >= at && !/\/\s*$/.test(rest);
    const isAlone = /^[ \t]*(\n|$)/.test(prose.slice(at + whole.length, at + whole.length + 80));
    if (slash) {
      const endsCode = openCode === name;
      if (endsCode) openCode = undefined;
      return endsCode
        ? `${/(^|\n)[ \t]*$/.test(prose.slice(Math.max(0, at - 80), at)) ? '' : '\n'}${FENCE}`
        : '';
    }
    if (!CODE.test(name) || !isPaired || !isAlone || openCode)
      return standInFor(name, argumentsIn(rest), isPaired);
    openCode = name;
    return FENCE;
  });
}

/** A page that shows a shortcode writes it with comment marks inside its brackets. */
export const withShownShortcodes = (text: string): string =>
  text.replace(/(\{\{[<%])\/\*|\*\/([>%]\}\})/g, '$1$2');
