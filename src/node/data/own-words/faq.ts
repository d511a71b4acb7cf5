import { addTo } from '../../../shared/lists';
import type { Listed } from '../entry';
import { languageNamed } from '../match/language';
import { searchedWordsOf } from '../match/terms';
import { isOtherSymbol } from '../names';
import { askingIn } from './asking';
import { Compounds } from './compounds';
import { partOf } from './english';
import { MOST_OFFERED, type Guess } from './guess';
import { overlapOf, type Word } from './overlap';
import { createRespelling, type Respelt } from './respelling';

// These were chosen on the English rewordings of COVID-QA. `bench/data/faq.mjs` measures a change.
const SURE = 0.75;
/** How far a sure question is ahead of the next. */
const SURE_LEAD = 0.15;
/** How much of a sure question the query has. */
const SURE_COVER = 0.45;
const LIKELY = 0.42;
/** For a reader who named the source. */
const LIKELY_IF_NAMED = 0.25;
/** Of the best score, what another question needs to be offered beside it. */
const BESIDE_THE_BEST = 0.7;
/** The query's part in a score, against the question's. People leave out more than they add. */
const QUERY_PART = 0.7;
/** A query's subject is in its nouns. Its other words are the ones that people vary. */
const NO_NOUN = 0.6;
/** A noun that the source has nowhere is a sign of another subject. */
const STRANGE_NOUN = 1.5;
/** What is left of a score that rests on one word, where the query has another noun. */
const ONE_WORD = 0.7;
const MOST_WORDS = 32;

/** An entry's title, or one of its aliases. */
interface Question {
  entry: Listed;
  text: string;
  terms: Set<string>;
  inAnswer: Set<string>;
}

interface Scored {
  question: Question;
  score: number;
  /** Whether it rests on one word of a longer question, on a small part, or on words that may mean something else. */
  isThin: boolean;
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Weighs a query against the questions of a FAQ, by the rare words that they share. */
export class Faq {
  readonly #byTerm = new Map<string, Question[]>();
  readonly #byAnswerTerm = new Map<string, Listed[]>();
  readonly #weights = new Map<Question, number>();
  readonly #respell: (text: string) => Respelt;
  readonly #compounds?: Compounds;
  readonly #count: number;

  constructor(
    entries: Listed[],
    readonly language: unknown,
  ) {
    const termsOf = (text: string) => new Set(searchedWordsOf(text, language).map(askingIn(language).termOf));
    const questions = entries.flatMap((entry) => {
      const inAnswer = termsOf(entry.words ?? '');
      for (const term of inAnswer) addTo(this.#byAnswerTerm, term, entry);
      return [entry.title, ...(entry.aliases ?? [])].map((text) => ({
        entry,
        text,
        terms: termsOf(text),
        inAnswer,
      }));
    });
    this.#count = questions.length;
    for (const question of questions) for (const term of question.terms) addTo(this.#byTerm, term, question);
    for (const question of questions)
      this.#weights.set(question, sum([...question.terms].map((term) => this.#rarityOf(term))));
    this.#respell = createRespelling(
      questions.map(({ text }) => text),
      language,
      (term) => this.#isKnown(term),
    );
    if (askingIn(language).hasCompounds) this.#compounds = new Compounds(this.#byTerm.keys());
  }

  /** `wordings` are the query, and then the same in other words. */
  guess(wordings: string[], isNamed: boolean): Guess | undefined {
    const least = isNamed ? LIKELY_IF_NAMED : LIKELY;
    const byEntry = new Map<Listed, Scored>();
    for (const scored of wordings
      .flatMap((text) => this.#score(text, least * BESIDE_THE_BEST))
      .sort((a, b) => b.score - a.score))
      if (!byEntry.has(scored.question.entry)) byEntry.set(scored.question.entry, scored);
    const ranked = [...byEntry.values()].slice(0, MOST_OFFERED);
    const [best, next] = ranked;
    if (!best || best.score < least) return this.#byJargon(wordings);
    const [asked, answered] = [wordings[0]!, best.question.text].map(askingIn(this.language).questionWordIn);
    const isOtherQuestion = Boolean(asked && answered && asked !== answered);
    return {
      entries: ranked.flatMap(({ question, score }) =>
        score >= BESIDE_THE_BEST * best.score ? question.entry : [],
      ),
      isSure:
        best.score >= SURE &&
        best.score - (next?.score ?? 0) >= SURE_LEAD &&
        !best.isThin &&
        !isOtherQuestion,
    };
  }

  /** The inverse document frequency. */
  #rarityOf(term: string): number {
    return 1 + Math.log((this.#count + 1) / ((this.#byTerm.get(term)?.length ?? 0) + 1));
  }

  #isKnown(term: string): boolean {
    return this.#byTerm.has(term) || this.#byAnswerTerm.has(term);
  }

  #weigh([term, word]: [string, string]): Word {
    const kin = this.#compounds?.kinOf(term) ?? [];
    const isKnown = this.#isKnown(term) || kin.length > 0;
    const rarity = this.#rarityOf(term);
    // With no dictionary, a word that the source lacks is as likely to be no noun.
    if (!languageNamed(this.language).isEnglish) {
      const isNoun = !askingIn(this.language).looksLikeVerb(word);
      return { term, kin, isNoun, weight: (isKnown ? 1 : NO_NOUN) * rarity };
    }
    const isNoun = ['noun', 'none'].includes(partOf(word));
    return { term, kin, isNoun, weight: (!isNoun ? NO_NOUN : isKnown ? 1 : STRANGE_NOUN) * rarity };
  }

  /** A score is from 0 to 1: how much of the query a question has, and how much of the question the query has. */
  #score(text: string, least: number): Scored[] {
    const { termOf } = askingIn(this.language);
    const { spelt, isJoined } = this.#respell(text);
    const read = [...new Map(spelt.map((word) => [termOf(word), word]))];
    const mayMatch = this.#compounds || read.some(([term]) => this.#byTerm.has(term));
    if (!mayMatch || read.length > MOST_WORDS || !/\p{L}/u.test(text)) return [];
    const words = read.map((word) => this.#weigh(word));
    const terms = words.flatMap(({ term, kin }) => [term, ...kin]);
    const questions = new Set(terms.flatMap((term) => this.#byTerm.get(term) ?? []));
    const whole = sum(words.map(({ weight }) => weight));
    const scored: Scored[] = [];
    for (const question of questions) {
      const { ofQuery, met, shared, lacksNoun, mayDiffer } = overlapOf(
        words,
        question.terms,
        question.inAnswer,
      );
      let ofQuestion = 0;
      for (const [term, share] of met) ofQuestion += share * this.#rarityOf(term);
      const cover = ofQuestion / this.#weights.get(question)!;
      const fit = (ofQuery / whole) ** QUERY_PART * cover ** (1 - QUERY_PART);
      const score = shared === 1 && lacksNoun ? ONE_WORD * fit : fit;
      if (score >= least && !isOtherSymbol(text, question.text))
        scored.push({
          question,
          score,
          isThin: isJoined || mayDiffer || cover < SURE_COVER || (shared === 1 && question.terms.size > 1),
        });
    }
    return scored;
  }

  /** A lone word that no dictionary has, such as `vpn`, is the site's own even if only a few answers have it. */
  #byJargon(wordings: string[]): Guess | undefined {
    const { isEnglish } = languageNamed(this.language);
    for (const text of isEnglish ? wordings : []) {
      const [word, other] = searchedWordsOf(text, this.language);
      if (!word || other || !/^\p{L}\w{2}/u.test(word)) continue;
      const entries = this.#byAnswerTerm.get(askingIn(this.language).termOf(word)) ?? [];
      // By the word itself, as a name has no stem.
      const isIn = ({ words }: Listed) => ` ${words} `.includes(` ${word} `);
      if (entries.length <= MOST_OFFERED && entries.some(isIn) && partOf(word) === 'none')
        return { entries: entries.filter(isIn), isSure: false };
    }
    return undefined;
  }
}
