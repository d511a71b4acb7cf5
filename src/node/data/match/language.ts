// The stems and stop words of a source's `language`.
import { createRequire } from 'node:module';
import { stemmer } from 'stemmer';
import { remember } from '../../../shared/kit/remember';
import { fold } from '../../../shared/sentences/fold';
import { wordsOn } from '../../kit/words';

const REMEMBERED_STEMS = 100_000;

interface Language {
  isEnglish: boolean;
  stopWords: Set<string>;
  stemOf(word: string): string;
}

const stopWordsOf = wordsOn(
  'search',
  (file: { stop_words: string }) => new Set(fold(file.stop_words).match(/\S+/g)),
);

/** DuckDuckGo's metadata has a `language` that may be anything, and released sources with one stay English. */
export const codeOf = (setting: unknown): string =>
  (typeof setting === 'string' && /^([a-z]{2})(?:[-_]\w+)*$/i.exec(setting)?.[1]?.toLowerCase()) || 'en';

/** A language that Snowball lacks, such as Chinese, is searched by its words as they are. */
function stemmerOf(code: string): (word: string) => string {
  if (code === 'en') return stemmer;
  const snowball = createRequire(import.meta.url)('snowball-stemmers') as typeof import('snowball-stemmers');
  const name = new Intl.DisplayNames('en', { type: 'language' }).of(code)?.toLowerCase().split(' ')[0] ?? '';
  const own = snowball.algorithms().includes(name) ? snowball.newStemmer(name) : undefined;
  return (word) => own?.stem(word) ?? word;
}

const byCode = remember((code): Language => {
  const [stem, stems] = [stemmerOf(code), new Map<string, string>()];
  function stemOf(word: string): string {
    let known = stems.get(word);
    if (known === undefined) {
      if (stems.size >= REMEMBERED_STEMS) stems.clear();
      // A copy, since a piece of a long text would keep all of that text in memory.
      const copy = Buffer.from(word).toString();
      stems.set(copy, (known = stem(copy)));
    }
    return known;
  }
  return { isEnglish: code === 'en', stopWords: stopWordsOf(code) ?? new Set(), stemOf };
});

export const languageNamed = (setting: unknown): Language => byCode(codeOf(setting));
