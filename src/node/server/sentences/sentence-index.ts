// Finds the plugins whose sentences take a query.
import { Grammar } from '../../../shared/sentences/grammar';
import type { Reader, SlotContext } from '../../../shared/sentences/slot';
import type { WrittenSentence } from '../../../shared/sentences/wording';
import type { CheckedBackend, PluginSettings } from '../backend/types';
import { baseOf, languageNamed } from './language';

type Owned = WrittenSentence & { backend: CheckedBackend };

/** A sentence as it is written, and where. */
export interface SentencePlace {
  text: string;
  language: string;
  file: string;
  line: number;
}

/** A plugin's best match. */
export interface Said {
  backend: CheckedBackend;
  sentence: SentencePlace;
  slots: Record<string, unknown>;
  score: number;
  /** English reads the query as well, so it tells nothing of the language that the reader wants. */
  isAlsoEnglish?: boolean;
  /** What one of the plugin's slots threw. */
  fault?: { error: unknown };
}

/** The sentence that came nearest to taking a query. */
export interface NearMiss extends SentencePlace {
  /** The plugin's path. */
  name: string;
  /** The first word that it could not take. Unset if the query ended too soon, or had only a doubtful reading. */
  failedAt?: string;
}

export const describeMiss = ({ name, text, line, language, failedAt }: NearMiss): string =>
  `The nearest is "${text}" (${name}, ${language}, line ${line}). ` +
  (failedAt === undefined
    ? 'The query ends too soon for it, or leaves a slot in doubt.'
    : `It fails at "${failedAt}".`);

/** A slot's value may be a BigInt, which JSON refuses. */
export const slotsAsJson = (slots: unknown): string =>
  JSON.stringify(slots, (_, value) => (typeof value === 'bigint' ? String(value) : value));

const placeOf = ({ text, file, line }: Owned, language: string): SentencePlace => ({
  text,
  language,
  file,
  line,
});

/** Words are those of all the languages tried, as `md5 knacken` fits an English sentence and is talk in German. */
function contextFor({ backend }: Owned, language: string, tried: string[], reader: Reader): SlotContext {
  const words = (name: string) => ({
    has: (word: string) => tried.some((each) => backend.wordings!.get(each)?.words.get(name)?.has(word)),
  });
  return { language: baseOf(language), reader, words };
}

export class SentenceIndex {
  readonly #backends: CheckedBackend[];
  readonly #languages: Set<string>;
  readonly #grammars = new Map<string, Grammar<Owned>>();
  readonly #settings?: ReadonlyMap<string, PluginSettings>;

  constructor(backends: CheckedBackend[], settings?: ReadonlyMap<string, PluginSettings>) {
    this.#settings = settings;
    this.#backends = backends;
    this.#languages = new Set(backends.flatMap(({ wordings }) => [...(wordings?.keys() ?? [])]));
  }

  get isEmpty(): boolean {
    return !this.#languages.size;
  }

  /** One match for each plugin, the best first. */
  match(text: string, languages: string[], readerFor: (backend: CheckedBackend) => Reader): Said[] {
    const best = new Map<CheckedBackend, Said>();
    for (const language of languages) {
      const grammar = this.#grammarOf(language);
      if (!grammar) continue;
      const query = grammar.read(text);
      for (const sentence of grammar.candidates(query)) {
        const { backend } = sentence;
        const other = best.get(backend);
        try {
          const match = grammar.match(
            sentence,
            query,
            contextFor(sentence, language, languages, readerFor(backend)),
          );
          if (!match) continue;
          if (other && match.score <= other.score)
            other.isAlsoEnglish ||= language === 'en' && match.score === other.score;
          else
            best.set(backend, {
              backend,
              sentence: placeOf(sentence, language),
              score: match.score,
              slots: { ...structuredClone(sentence.set), ...match.slots },
            });
        } catch (error) {
          best.set(backend, {
            backend,
            sentence: placeOf(sentence, language),
            score: Infinity,
            slots: {},
            fault: { error },
          });
        }
      }
    }
    return [...best.values()].sort((a, b) => b.score - a.score);
  }

  nearest(text: string, languages: string[], reader: Reader): NearMiss | undefined {
    const misses = languages.flatMap((language) => {
      const grammar = this.#grammarOf(language);
      const query = grammar?.read(text);
      const miss =
        query && grammar!.nearest(query, (sentence) => contextFor(sentence, language, languages, reader));
      if (!miss) return [];
      const token = query.tokens[query.passPunctuation(miss.at)];
      const failedAt = token && text.slice(token.start, token.end);
      return {
        words: miss.words,
        found: { name: miss.sentence.backend.path, ...placeOf(miss.sentence, language), failedAt },
      };
    });
    return misses.sort((a, b) => b.words - a.words)[0]?.found;
  }

  #grammarOf(language: string): Grammar<Owned> | undefined {
    if (this.#languages.has(language) && !this.#grammars.has(language)) {
      const sentences = this.#backends.flatMap(
        (backend) =>
          backend.wordings?.get(language)?.sentences.map((sentence) => ({ ...sentence, backend })) ?? [],
      );
      const isOn = ({ backend, setting }: Owned) =>
        setting === undefined || this.#settings?.get(backend.path)?.[setting] === true;
      this.#grammars.set(language, new Grammar(sentences.filter(isOn), languageNamed(baseOf(language))));
    }
    return this.#grammars.get(language);
  }
}
