import { decodeHTMLStrict } from 'entities';
import { isRecord } from '../../server/backend/check';
import type { Article } from '../entry';
import { tidy } from '../keys';
import { asText, readObjects, type Fields } from '../read/json';
import type { Reader } from '../read/reading';
import { readSolrXml } from '../read/xml';
import { articleRows, faultInTitle } from './rows';

/** Some generators put text there that is no JSON. */
function metaOf(value: unknown): Record<string, unknown> {
  try {
    const meta: unknown = typeof value === 'string' ? JSON.parse(value) : value;
    return isRecord(meta) ? meta : {};
  } catch {
    return {};
  }
}

function articleOf(fields: Fields['fields']): Article {
  const field = (name: string) => tidy(decodeHTMLStrict(asText(fields[name])));
  const unlessEmpty = (texts: string[]) => (texts.some(Boolean) ? texts : undefined);
  const meta = metaOf(fields.meta);
  const html = asText(fields.paragraph);
  return {
    type: 'article',
    title: field('title'),
    html,
    breaks: !/<(p|br|div|li)\b/i.test(html),
    url: [meta.url, meta.srcUrl, fields.source].map(asText).find((url) => /^\s*https?:\/\//.test(url)),
    sourceName: asText(meta.srcName) || undefined,
    image: asText(meta.img) || undefined,
    levels: unlessEmpty(['l2_sec', 'l3_sec', 'l4_sec'].map(field)),
    keywords: unlessEmpty(['l2_sec_match2', 'l3_sec_match2'].map(field)),
    order: Number.isFinite(Number(field('p_count'))) ? Number(field('p_count')) : 0,
    fields: { id: field('id'), id2: field('id2') },
  };
}

export const readLongtail: Reader = function* (source, reading) {
  const file = source.files[0]!;
  const read = /\.json$/i.test(file) ? readObjects : readSolrXml;
  for (const { fields, line } of read(file, reading)) {
    const article = articleOf(fields);
    const fault = faultInTitle(article.title);
    if (fault) reading.report(file, line, fault);
    else yield* articleRows(source, article);
  }
};
