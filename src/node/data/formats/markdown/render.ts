import MarkdownIt from 'markdown-it';
import { siteBlocks } from './blocks';
import { siteInlines } from './inlines';
import { components, looksLikeMdx, mdx } from './mdx';
import { FENCE, withoutShortcodes, withShownShortcodes } from './shortcodes';
import { withPlainTags } from './tags';

const FENCED_CODE =
  /^[ \t>]*(?:[-*+] +|\d+\. +)?(`{3,}(?=[^`\n]*$)|~{3,})(.*)\n([^]*?)(?:^[ \t>]*\1[`~]*[ \t]*$|(?![^]))/gm;
const CODE_SPAN = /(?<!`)(`+)(?!`).{1,1000}?(?<!`)\1(?!`)/g;
const COMMENT = /<!--(?:(?!<!--)[^])*?-->/g;
const LIQUID_COMMENT = /\{%-? *comment *-?%\}(?:(?!\{%-? *comment)[^])*?\{%-? *endcomment *-?%\}/g;
const LIQUID_CODE = /^([ \t]*)\{% *(?:highlight [^%\n]*|endhighlight *)%\}[ \t]*$/gm;
/** A Mac types a no-break space when the key for `#` is let go late. */
const ODD_SPACE_IN_HEADING = /^( {0,3}#{1,6})[^\S\n\t ]/gm;

const parserWith = (dialect: typeof mdx) =>
  new MarkdownIt({ html: true }).use(siteBlocks).use(siteInlines).use(dialect);
const [markdownParser, mdxParser] = [parserWith(components), parserWith(mdx)];

/** Takes a page's code out, so that samples of a site's syntax stay as they are written. */
function setCodeAside(text: string): { prose: string; restore(prose: string): string } {
  const codes: string[] = [];
  const hide = (code: string) => `\0${codes.push(code) - 1}\0`;
  const prose = text
    .replaceAll('\0', '')
    // Docusaurus runs what is in such a block.
    .replace(FENCED_CODE, (code, _fence, info: string, inner: string) =>
      info.trim() === 'mdx-code-block' ? inner : hide(code),
    )
    .replace(CODE_SPAN, hide);
  return {
    prose,
    restore: (changed) => changed.replace(/\0(\d+)\0/g, (_, at: string) => codes[Number(at)]!),
  };
}

/** A page's HTML, with its site generator's syntax shown as the site would, or left out. */
export function renderPage(text: string, isMdxFile: boolean): string {
  const { prose, restore } = setCodeAside(text);
  const isMdx = isMdxFile || looksLikeMdx(prose);
  const plain = withoutShortcodes(isMdx ? prose.replace(COMMENT, '') : prose)
    .replace(LIQUID_COMMENT, '')
    .replace(LIQUID_CODE, `$1${FENCE}`)
    .replace(ODD_SPACE_IN_HEADING, '$1 ');
  const html = (isMdx ? mdxParser : markdownParser).render(withShownShortcodes(restore(plain)));
  return withPlainTags(html.replace(COMMENT, '')).replace(/<p>\s*<\/p>\n?/g, '');
}
