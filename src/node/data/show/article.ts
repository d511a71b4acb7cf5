import type { StructuredAnswer } from '../../server/backend/types';
import type { Article } from '../entry';
import type { Matches } from '../match/full-text';
import { headingsOf, termsOf } from '../match/terms';
import { fullNameOf, labelAmong } from '../names';
import { labelOf, type Source } from '../source';
import { excerptOf, highlight } from './highlight';
import { rewriteHtml, textOf } from './html';
import type { Stage } from './stage';
import { linkUrl, pictureUrl, urlOf, webUrl } from './urls';

const MOST_RELATED = 30;
const MOST_LINKS = 3;
const MOST_OTHER_MATCHES = 3;

type InfoRow = { heading: string } | { label: string; url?: string };

const group = (heading: string, rows: InfoRow[]): InfoRow[] => (rows.length ? [{ heading }, ...rows] : []);

/** Beside others, a source's tab has to say which it is. */
export const tabOf = (source: Source): string =>
  source.format === 'fathead' && source.isAlone ? (source.settings.name ?? 'About') : labelOf(source);

/** What stands beside the text. */
function asideOf({ related = [], categories = [], links = [] }: Article, { linkTo }: Stage): InfoRow[] {
  const webLinks = links.map(({ label, url }) => ({ label, url: webUrl(url) })).filter(({ url }) => url);
  return [
    ...group(
      'Related topics',
      related.slice(0, MOST_RELATED).map(({ label, title }) => ({ label, url: linkTo(title!) })),
    ),
    ...group(
      'Categories',
      categories.slice(0, MOST_RELATED).map((label) => ({ label, url: linkTo(`${label} category`) })),
    ),
    ...group('Links', webLinks.slice(0, MOST_LINKS)),
  ];
}

export function showArticle(
  article: Article,
  stage: Stage,
  terms: string[] = [],
  more: object = {},
): StructuredAnswer {
  const { source } = stage;
  const url = urlOf(article, source);
  const body = rewriteHtml(article.html, {
    breaks: article.breaks,
    text: (text) => highlight(text, terms, source.settings.language),
    link: (href) =>
      href.startsWith('/?q=') || href.startsWith('mailto:') ? href : linkUrl(href, article, source),
    picture: (src) => pictureUrl(src, article, source),
  });
  const subtitle = [source.settings.src_info, article.subtitle, ...(article.levels ?? [])].filter(Boolean);
  const aside = asideOf(article, stage);
  const name = stage.nameOf(article.title, fullNameOf(article));
  return {
    name: tabOf(source),
    data: {
      title: article.title,
      entry: name === article.title ? undefined : name,
      subtitle: subtitle.length ? subtitle : undefined,
      image: pictureUrl(article.image, article, source),
      body,
      facts: article.facts?.map(([label, value]) => ({ label, value })),
      infoboxData: aside.length ? aside : undefined,
      ...more,
    },
    meta: { sourceName: article.sourceName ?? source.settings.src_name, sourceUrl: url },
    templates: { detail: 'data_article' },
  };
}

/** The best match with the query's words marked, and the next few as links. */
export function showMatches({ articles: [best, ...others], terms }: Matches, stage: Stage): StructuredAnswer {
  const { language } = stage.source.settings;
  const inHeadings = termsOf(headingsOf(best!).join(' '), language);
  const isFoundByText = terms.some((term) => !inHeadings.includes(term));
  const links = others.slice(0, MOST_OTHER_MATCHES).map((other) => ({
    label: labelAmong(other, [best!, ...others]),
    url: stage.linkTo(other.title, fullNameOf(other)),
  }));
  return showArticle(best!, stage, terms, {
    excerpt: isFoundByText ? excerptOf(textOf(best!.html), terms, language) : undefined,
    infoboxData: links.length ? group('Other matches', links) : undefined,
  });
}
