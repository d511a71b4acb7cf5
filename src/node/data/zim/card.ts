import { escapeUTF8 } from 'entities';
import { createTranslate, type Translate } from '../../../shared/text/translate';
import type { StructuredAnswer } from '../../server/backend/types';
import { textsFor } from '../../server/sentences/card-language';
import { urlOf } from '../show/urls';
import type { Source } from '../source';
import type { About } from './file/about';
import type { Fact, Page } from './page/types';
import type { Wordings } from './words';

const MOST_FACTS = 5;

export interface Found {
  page: Page;
  /** The row that was asked for. */
  lead?: Fact;
  /** The title that redirects to the page, if it is more than another spelling. */
  alias?: string;
  /** Titles that the query could also mean. */
  others: string[];
}

export interface Stage {
  source: Source;
  about: About;
  wordings: Wordings;
  linkTo(title: string): string;
}

const labelOf = ({ group, label }: Fact, t: Translate): string =>
  group ? t('row', { group, label }) : label;

/** A card's own words are in its article's language, where there are texts in that. */
export function showPage(
  { page, lead, alias, others }: Found,
  stage: Stage,
  locale: string,
): StructuredAnswer {
  const { source, about, wordings, linkTo } = stage;
  const { name, src_name: sourceName = about.creator, src_info: info } = source.settings;
  const t = createTranslate(textsFor(wordings, { lang: about.language }, locale));
  const subtitle = [
    ...(lead ? [page.title, page.scope, labelOf(lead, t)] : [page.facts.length > 0 && page.scope]),
    page.meanings.length ? t('meanings') : undefined,
    alias && t('redirected', { title: alias }),
    info,
  ].filter(Boolean);
  const facts = page.facts.filter((fact) => fact !== lead).slice(0, MOST_FACTS);
  const content = page.meanings.length
    ? { items: page.meanings.map((meaning) => ({ ...meaning, url: linkTo(meaning.title) })) }
    : {
        image: page.picture,
        body: page.opening.map((paragraph) => `<p>${escapeUTF8(paragraph)}</p>`).join(''),
        facts: facts.length
          ? facts.map((fact) => ({ label: labelOf(fact, t), value: fact.value }))
          : undefined,
      };
  const url = urlOf({ type: 'article', html: '', title: page.title, url: page.url }, source);
  // With a link, "More at" names the source.
  const credit = [
    url ? undefined : sourceName,
    about.date && t('dated', { date: new Date(`${about.date}T12:00`) }),
    page.licence ?? about.licence,
  ];
  const links = others.map((title) => ({ label: title, url: linkTo(title) }));
  return {
    name: name ?? sourceName ?? t('name'),
    // Any other answer opens before this one, even if it arrives later.
    signal: 'low',
    data: {
      title: lead?.value ?? page.title,
      subtitle: subtitle.length ? subtitle : undefined,
      infoboxData: links.length ? [{ heading: t('others') }, ...links] : undefined,
      ...content,
    },
    meta: { sourceName, sourceUrl: url },
    templates: {
      detail: page.meanings.length ? 'data_list' : 'data_article',
      options: { moreText: credit.filter(Boolean) },
    },
  };
}
