import { basename, dirname, posix, relative, sep } from 'node:path';
import type { Article, Row } from '../../entry';
import { tidy } from '../../keys';
import { endsAsQuestion, isFaqPage } from '../../own-words/questions';
import { asText } from '../../read/json';
import type { FileReader } from '../../read/reading';
import { readWhole } from '../../read/text';
import { escapeHtml, textOf } from '../../show/html';
import { FOLDER_PAGE, routeOf } from '../../show/urls';
import type { Source } from '../../source';
import { articleRows, faultInTitle } from '../rows';
import { splitFrontMatter, type Parted } from './front-matter';
import { closed, hasContent, headingsIn, nextPeerOf, pageHeadingOf, type Heading } from './headings';
import { renderPage } from './render';

const DEEPEST_SECTION = 3;
/** Hugo's aliases are a page's former addresses. */
const ADDRESS = /^\/.*\/|\.html$/;

const listOf = (value: unknown): string[] => asText(value).split(/[,\n]/).map(tidy).filter(Boolean);
const inWords = (name: string): string => tidy(name.replace(/[-_]/g, ' '));

/** A folder's page answers to the folder's name, unless that is a language's, as in `de/index.md`. */
function folderNamesOf(path: string): string[] {
  const folder = path.split('/').at(-2);
  return folder && !/^[a-z]{2}([-_][a-z]{2,4})?$/i.test(folder) ? [inWords(folder)] : [];
}

const isDraft = ({ draft, published }: Parted['front']): boolean =>
  /^true$/i.test(asText(draft)) || /^false$/i.test(asText(published));

/** A site fills a folder's page by itself, and one that is only front matter or components. */
const isDrawnBySite = (file: string, { front, body }: Parted): boolean =>
  /^_?index\./.test(basename(file)) ||
  (body.trim() ? /^[ \t]*(<[A-Z]|\{\{[<%])/m.test(body) : Object.keys(front).length > 0);

const sectionOf = (page: Article, { title, anchor }: Heading): Article => ({
  ...page,
  title,
  fields: { ...page.fields, anchor },
  subtitle: undefined,
  levels: [page.title],
});

/** Without full text a page is one entry, but each question of a FAQ's page is one too. */
function questionRows(source: Source, page: Article, html: string, headings: Heading[]): Row[] {
  const isQuestion = ({ title }: Heading) => source.settings.faq || endsAsQuestion(title);
  if (!source.settings.faq && !isFaqPage(headings.filter(isQuestion).length, headings.length)) return [];
  return headings.flatMap((heading, at) => {
    const answer = html.slice(heading.end, nextPeerOf(headings, at)?.start);
    if (!isQuestion(heading) || faultInTitle(heading.title) || !hasContent(answer)) return [];
    return articleRows(source, { ...sectionOf(page, heading), html: closed(answer), categories: undefined });
  });
}

/** In full text each section answers by itself, so that the reader gets the part that matches. */
function sectionRows(source: Source, page: Article, aliases: string[], html: string, all: Heading[]): Row[] {
  const headings = all.filter(({ level, title }) => level <= DEEPEST_SECTION && !faultInTitle(title));
  /** One with no text before its first subheading is found by its title all the same, and shown whole. */
  function rowsOf(article: Article, own: string, whole: () => string, names?: string[]): Row[] {
    const shown = hasContent(own) ? own : whole();
    if (!hasContent(shown)) return [];
    const rows = articleRows(source, { ...article, html: closed(shown) }, names);
    if (shown !== own) delete rows[0]!.terms;
    return rows;
  }
  const sections = headings.flatMap((heading, at) => {
    const whole = () => html.slice(heading.end, nextPeerOf(headings, at)?.start);
    return rowsOf(sectionOf(page, heading), html.slice(heading.end, headings[at + 1]?.start), whole);
  });
  return [...rowsOf(page, html.slice(0, headings[0]?.start), () => html, aliases), ...sections];
}

/** A page's HTML less its own heading and any logo above that, and the headings that are left. */
function withoutHeading(html: string, headings: Heading[], own?: Heading): [string, Heading[]] {
  if (!own) return [html, headings];
  const above = textOf(html.slice(0, own.start)) ? html.slice(0, own.start) : '';
  const shift = own.end - above.length;
  const moved = headings.slice(1).map((one) => ({ ...one, start: one.start - shift, end: one.end - shift }));
  return [above + html.slice(own.end), moved];
}

/** A page's rows, or what is wrong with it. It has none if it has no text. */
function pageRows(source: Source, file: string, { front, body }: Parted): Row[] | string {
  const path = relative(source.base, file).replaceAll(sep, '/');
  const { name, ext } = posix.parse(path);
  const given = tidy(asText(front.title));
  const whole = renderPage(body, ext.toLowerCase() === '.mdx');
  const all = headingsIn(whole);
  const heading = pageHeadingOf(all, whole);
  // Below a title, a `##` is the page's first section.
  const own = given && heading?.level !== 1 && heading?.title !== given ? undefined : heading;
  const [html, headings] = withoutHeading(whole, all, own);
  const description = tidy(asText(front.description));
  const text = hasContent(html) ? html : description && `<p>${escapeHtml(description)}</p>`;
  if (!text) return [];

  const isFolderPage = FOLDER_PAGE.test(name);
  const categories = listOf(front.category ?? front.categories);
  const fields = { path: path.slice(0, -ext.length), file: path };
  const slug = asText(front.slug).trim();
  const page: Article = {
    type: 'article',
    title: given || own?.title || inWords(isFolderPage ? basename(dirname(file)) : name),
    subtitle: (text === html && description) || undefined,
    html: closed(text),
    url: asText(front.url) || undefined,
    categories: categories.length ? categories : undefined,
    fields: slug ? { ...fields, route: routeOf(fields.path, slug) } : fields,
  };
  const fault = faultInTitle(page.title);
  if (fault) return fault;
  const questions = source.isFullText ? [] : questionRows(source, page, html, headings);
  // Where sections have no entries, a page with no other title answers to the first.
  const first = own ?? (given || source.isFullText || questions.length ? undefined : all[0]);
  const aliases = [
    ...listOf(front.aliases).filter((alias) => !ADDRESS.test(alias)),
    ...(isFolderPage ? folderNamesOf(path) : [inWords(name)]),
    ...(first && first.title !== page.title ? [first.title] : []),
  ];
  if (!source.isFullText) return [...articleRows(source, page, aliases), ...questions];
  return sectionRows(source, page, aliases, text, text === html ? headings : []);
}

/** Markdown and MDX. */
export const readPage: FileReader = (source, file, reading) => {
  const text = readWhole(file, reading);
  if (text === undefined) return [];
  const parted = splitFrontMatter(text, file, reading);
  if (isDraft(parted.front)) {
    reading.leaveOut(file, 'a draft');
    return [];
  }
  const rows = pageRows(source, file, parted);
  if (typeof rows !== 'string' && rows.length) return rows;
  if (typeof rows === 'string') reading.report(file, 1, rows);
  else if (isDrawnBySite(file, parted)) reading.leaveOut(file, 'no text but what the site draws');
  else reading.report(file, 1, 'this page has no text.');
  return [];
};
