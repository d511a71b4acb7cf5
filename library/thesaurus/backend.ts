import { defineGoodie } from 'spice-runtime/server';
import { result } from 'spice-runtime/kit';
import { lookUp } from '../_shared/wordnet/entries';
import { OUTDATED } from '../_shared/wordnet/outdated';
import type { Sense } from '../_shared/wordnet/synsets';
import { CREDIT, plainWords, readingsOf, termIn } from '../_shared/wordnet/terms';
import { antonymsOf, isAboutRace, nearAntonymsOf, synonymsOf } from './related';

const [SHOWN_ROWS, MOST_ROWS, MOST_WORDS] = [3, 12, 12];

const OPENING = String.raw`(?:what(?:'?s| is| are) )?(?:the |an? |some )?(?:good )?`;
const phrasings = (...sources: string[]) => sources.map((source) => new RegExp(`^${OPENING}${source}$`, 'i'));

const FOR_SYNONYMS = phrasings(
  '(?:synonyms?|thesaurus) (?:of |for |to )?(.+)',
  '(?:another|other|different|better|similar|alternative) (?:words?|terms?|names?) (?:for|to|than) (.+)',
  '(?:another|other) ways? (?:to say|of saying) (.+)',
  'words? (?:similar to|like|that means? the same as) (.+)',
  '(.+) (?:synonyms?|thesaurus|similar words)',
);
const FOR_ANTONYMS = phrasings(
  '(?:antonyms? (?:of |for |to )?|opposites? (?:words? |meaning )?(?:of|for|to) )(.+)',
  '(.+) (?:antonyms?|opposite words?)',
  String.raw`(\S+)(?<!polar|exact|complete|direct|total|the) opposite`,
);
const ABOUT_THESAURUSES =
  /^(?:online|free|english|visual|dictionary|roget'?s?) thesaurus$|^\w+ (?:dictionary|finder|online|list|definition|meaning)$|^define /i;

function rowsOf(senses: Sense[], wordsOf: (sense: Sense) => string[]) {
  const rows = senses.map((sense) => ({ sense, words: wordsOf(sense).slice(0, MOST_WORDS) }));
  return rows
    .filter(
      ({ words }, at) => words.length && rows.findIndex((row) => row.words.join() === words.join()) === at,
    )
    .slice(0, MOST_ROWS)
    .map(({ sense: { part, definition }, words }) => ({
      part,
      definition,
      words: words.map((text) => ({ text, href: `/?q=${encodeURIComponent(`define ${text}`)}` })),
    }));
}

/** Near opposites count only for the commonest sense, as those of a rare one would mislead. */
function antonymRows(senses: Sense[], opposed: string) {
  const rows = rowsOf(senses, (sense) => {
    const direct = antonymsOf(sense);
    return direct.length || sense !== senses[0] ? direct : nearAntonymsOf(sense);
  });
  return rows.map((row) => ({ ...row, opposed }));
}

function answer(term: string, isOpposite: boolean) {
  const found = readingsOf(term).map(lookUp).find(Boolean);
  if (!found || OUTDATED.has(term.toLowerCase())) return undefined;
  const { word } = found.entries[0]!;
  const senses = found.entries
    .filter((entry) => entry.word.toLowerCase() === word.toLowerCase())
    .flatMap((entry) => entry.senses)
    .filter((sense) => !isAboutRace(sense))
    .sort((a, b) => b.uses - a.uses);
  const rows = isOpposite ? antonymRows(senses, word) : rowsOf(senses, synonymsOf);
  if (!rows.length) return undefined;

  const heading = isOpposite
    ? { title: rows[0]!.words[0]!.text, subtitle: `Opposite of “${word}”` }
    : { title: word, subtitle: 'Synonyms and similar words' };
  const isSaidInTitle = isOpposite && rows.length === 1 && rows[0]!.words.length === 1;
  const data = {
    ...heading,
    shown: isSaidInTitle ? [] : rows.slice(0, SHOWN_ROWS),
    folded: rows.slice(SHOWN_ROWS),
  };
  const options = { content: 'DDH.thesaurus.content', moreText: CREDIT };
  return { ...result('Thesaurus', data, options), is_unsafe: found.isUnsafe };
}

export default defineGoodie({
  triggers: {
    any: 'synonym synonyms thesaurus antonym antonyms opposite opposites another other word words'.split(' '),
  },
  handle({ query_raw }) {
    const text = plainWords(query_raw).replace(/ in english$/i, '');
    const opposed = termIn(text, FOR_ANTONYMS);
    const term = opposed ?? termIn(text, FOR_SYNONYMS);
    if (!term || ABOUT_THESAURUSES.test(text)) return;
    return answer(term, Boolean(opposed));
  },
});
