import type { StructuredAnswer } from '../../server/backend/types';
import type { Article, Meanings, Member, Summary } from '../entry';
import { labelOf } from '../source';
import { tabOf } from './article';
import { textOf } from './html';
import type { Stage } from './stage';
import { urlOf } from './urls';

type Item = Summary & { url?: string };

const showList = (
  name: string,
  title: string,
  subtitle: string | undefined,
  items: Item[],
): StructuredAnswer => ({
  name,
  data: { title, subtitle, items },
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
  const items = members.map(({ title, description }) => ({ title, description, url: linkTo(title) }));
  return showList('List', members[0]!.category, source.settings.src_info ?? labelOf(source), items);
}

/** The rows of a table that share a title. */
export function showSenses(senses: Article[], { source }: Stage): StructuredAnswer {
  const items = senses.map((sense) => {
    const facts = (sense.facts ?? []).map(([label, value]) => `${label}: ${value}`);
    const description = [textOf(sense.html), ...facts].filter(Boolean).join(' · ');
    return { title: sense.title, description, url: urlOf(sense, source) };
  });
  return showList(tabOf(source), senses[0]!.title, source.settings.src_info, items);
}
