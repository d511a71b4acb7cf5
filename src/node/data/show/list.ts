import type { StructuredAnswer } from '../../server/backend/types';
import type { Article, Meanings, Member, Summary } from '../entry';
import { summarise } from '../formats/rows';
import type { Named } from '../match/named';
import { fullNameOf, labelAmong } from '../names';
import { askingIn } from '../own-words/asking';
import { labelOf } from '../source';
import { showArticle, tabOf } from './article';
import { textOf } from './html';
import type { Stage } from './stage';
import { urlOf } from './urls';

type Item = Summary & { url?: string };

const showList = (
  name: string,
  title: string,
  subtitle: string | undefined,
  items: Item[],
  isOffer?: true,
): StructuredAnswer => ({
  name,
  data: { title, subtitle, items, isOffer },
  templates: { detail: 'data_list' },
});

/** A disambiguation. A meaning that the source has no entry for is not a link. */
export function showMeanings(
  { title, meanings }: Meanings,
  { source, has, linkTo }: Stage,
): StructuredAnswer {
  const items = meanings.map((meaning) => ({
    ...meaning,
    url: has(meaning.title) ? linkTo(meaning.title) : undefined,
  }));
  const heading = `${title} (${source.settings.src_name ?? labelOf(source)})`;
  return showList('Meanings', heading, source.settings.src_info, items);
}

export function showCategory(members: Member[], { source, linkTo }: Stage): StructuredAnswer {
  const items = members.map(({ title, description, fullName }) => ({
    title,
    description,
    url: linkTo(title, fullName),
  }));
  return showList('List', members[0]!.category, source.settings.src_info ?? labelOf(source), items);
}

/** A table's row is short enough to stand whole in a list. */
function rowItem(row: Article, { source }: Stage): Item {
  const facts = (row.facts ?? []).map(([label, value]) => `${label}: ${value}`);
  const description = [textOf(row.html), ...facts].filter(Boolean).join(' · ');
  return { title: row.title, description, url: urlOf(row, source) };
}

const linkItem = (article: Article, all: Article[], { linkTo }: Stage): Item => ({
  title: labelAmong(article, all),
  description: summarise(article),
  url: linkTo(article.title, fullNameOf(article)),
});

/** The entry that has a name, or a list of all that share it. */
export function showNamed({ name, articles }: Named, stage: Stage): StructuredAnswer {
  if (articles.length === 1) return showArticle(articles[0]!, stage);
  const { source } = stage;
  const items = articles.map((article) =>
    fullNameOf(article) ? linkItem(article, articles, stage) : rowItem(article, stage),
  );
  return showList(tabOf(source), name, source.settings.src_info, items);
}

/** The entries that the reader may have meant. The heading is in their language. */
export function showOffer(articles: Article[], stage: Stage): StructuredAnswer {
  const { source } = stage;
  const heading = askingIn(source.settings.language).offer ?? askingIn('en').offer!;
  const items = articles.map((article) => linkItem(article, articles, stage));
  return showList(tabOf(source), heading, source.settings.src_info, items, true);
}
