import { optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { phonetic, respelt } from './sounds';

const CREDIT = { text: 'CMU Pronouncing Dictionary', href: 'https://github.com/cmusphinx/cmudict' };
const WORD = /^["“']?([a-z]{3,30})["”']?$/i;

/** From `_table.tsv`, which tools/words/pronunciations.mjs writes. It is searched as it is, to spare memory. */
function waysToSay(word: string, table: string): string[] {
  const start = table.indexOf(`\n${word}\t`) + 1;
  return start ? table.slice(start, table.indexOf('\n', start)).split('\t').slice(1) : [];
}

export default defineGoodie({
  slots: { word: optional((text: string) => WORD.exec(text)?.[1]!.toLowerCase()) },
  handle({ slots: { word }, share, t }) {
    const [first, ...others] = word ? waysToSay(word, share('_table.tsv')) : [];
    if (!word || !first) return;
    const data = {
      title: respelt(first),
      subtitle: [word, t('accent')],
      description: others.length ? t('several') : undefined,
      facts: [
        { label: t('phonetic'), value: phonetic(first), copy: true },
        ...others.map((way) => ({ label: t('also'), value: `${respelt(way)} ${phonetic(way)}` })),
      ],
    };
    return result(t('name'), data, { moreText: CREDIT });
  },
});
