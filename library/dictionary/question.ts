import { plainWords, termIn } from '../_shared/wordnet/terms';

export interface Question {
  term: string;
  /** WordNet's topics for the field that the reader named. */
  topics?: string[];
  /** Asked by "meaning", as people also ask about names, symbols and abbreviations. */
  isLoose: boolean;
}

const WHAT_IS = String.raw`(?:what(?:'?s| is| are) )?(?:the |an? )?`;
const PLAIN = '(?:(?:simple|short|best|full|exact|english|dictionary|word) )?';

const phrasings = (...sources: string[]) => sources.map((source) => new RegExp(`^${source}$`, 'i'));

const BY_DEFINITION = phrasings(
  `${WHAT_IS}${PLAIN}(?:definitions?|defination|defintion|definiton) (?:of |for )?(.+)`,
  '(?:how (?:do you|would you|to) )?define (.+)',
  `(?:what(?:'?s| is| are) )?(.+?) ${PLAIN}(?:definitions?|defination|defintion|definiton|define|defined)`,
  '(.+) def',
);
const BY_MEANING = phrasings(
  `${WHAT_IS}${PLAIN}meanings? (?:of |for )?(.+)`,
  'what (?:does it mean (?:by|to be)|do (?:you|we) mean by|is meant by) (.+)',
  '(.+) what does (?:it|that|this) means?',
  "what(?:'?s| does| do| is| dose)? (.+) mean(?:s|ing)?",
  `(.+?) ${PLAIN}meanings?`,
  String.raw`(\S+) means`,
);

/** Words that say what sort of meaning or definition, as in `high definition`. */
const NAMES_A_SORT =
  /^(?:(?:high|standard|muscle|well|ill|user|double|hidden|true|literal|spiritual|name|word|dream|song|virus) (?:defin|mean)|(?:financial|limited|other|sample) means$)/i;

const FIELDS: [names: string, topics: string[]][] = [
  ['law|legal', ['law']],
  ['math|maths|mathematics|geometry|algebra', ['mathematics', 'geometry']],
  ['statistics', ['statistics']],
  ['medical|medicine', ['medicine', 'pathology', 'anatomy', 'physiology']],
  ['biology', ['biology', 'genetics', 'botany', 'zoology']],
  ['computer science|computer|computers|computing', ['computer science']],
  ...'anatomy astronomy chemistry economics geology grammar music philosophy physics psychology'
    .split(' ')
    .map((field): [string, string[]] => [field, [field]]),
];
const FIELD_NAME = FIELDS.map(([names]) => names).join('|');
const FIELD = new RegExp(
  `(?:^|(?<=the )|(?<= ))(?:in )?(${FIELD_NAME})(?: terms)?(?: (?=defin|meaning)|$)`,
  'i',
);

function readPlain(text: string): Question | undefined {
  const defined = termIn(text, BY_DEFINITION);
  const term = defined ?? termIn(text, BY_MEANING);
  return term ? { term, isLoose: !defined } : undefined;
}

function readInField(text: string): Question | undefined {
  const name = FIELD.exec(text)?.[1];
  const question = name && readPlain(text.replace(FIELD, '').trim());
  if (!question) return undefined;
  return { ...question, topics: FIELDS.find(([names]) => names.split('|').includes(name.toLowerCase()))![1] };
}

/** The ways to read a query: `organic chemistry definition` is about a term before it is about a field. */
export function questionsIn(query: string): Question[] {
  const text = plainWords(query).replace(
    / in (?:english|simple (?:words|terms))$| (?:and|with) examples?$/i,
    '',
  );
  if (NAMES_A_SORT.test(text)) return [];
  const isAcronym = ({ term }: Question) => /^[A-Z]{2,5}$/.test(term) && /[a-z]/.test(text);
  return [readPlain(text), readInField(text)].flatMap((question) =>
    question && !isAcronym(question) ? question : [],
  );
}
