/** What a word counts for if only the answer has it. */
const IN_ANSWER = 0.5;
/** What it counts for if it is a part of the question's word, or has that as a part. */
const IN_COMPOUND = 0.7;

export interface Word {
  term: string;
  weight: number;
  isNoun: boolean;
  /** The questions' terms that are its parts, or its compounds. */
  kin: string[];
}

export interface Overlap {
  /** The weight of the query's words that were found. */
  ofQuery: number;
  /** The question's terms that the query has, each with what it counts for. */
  met: Map<string, number>;
  /** How many of the query's words the question has. */
  shared: number;
  lacksNoun: boolean;
  /** Whether the words leave room for another meaning: `disable` for `enable`, or `Antrag` for `Urlaubsantrag`. */
  mayDiffer: boolean;
}

/** What a query's words have in common with a question's terms, and with those of its answer. */
export function overlapOf(words: Word[], terms: Set<string>, inAnswer: Set<string>): Overlap {
  const met = new Map<string, number>();
  let [ofQuery, shared, lacksNoun, lacksWord, hasPart] = [0, 0, false, false, false];
  for (const { term, weight, isNoun, kin } of words) {
    if (terms.has(term)) {
      ofQuery += weight;
      shared++;
      met.set(term, 1);
    } else if (kin.some((part) => terms.has(part))) {
      ofQuery += IN_COMPOUND * weight;
      shared++;
      hasPart = true;
      for (const part of kin) if (terms.has(part) && !met.has(part)) met.set(part, IN_COMPOUND);
    } else {
      if (inAnswer.has(term)) ofQuery += IN_ANSWER * weight;
      else lacksWord = true;
      lacksNoun ||= isNoun;
    }
  }
  return { ofQuery, met, shared, lacksNoun, mayDiffer: hasPart || (lacksWord && met.size < terms.size) };
}
