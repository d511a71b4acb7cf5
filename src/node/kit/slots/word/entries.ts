// Which of WordNet's senses a reader means by a term.
import { isDated } from './age';
import { basesOf, irregularBase, spellingsOf } from './forms';
import { isEnglishWord } from './is-word';
import { isLeading } from './leading';
import { isInsult, isOffensive, isRude } from './offence';
import { OVERTAKEN } from './revisions';
import { isGivenName, isListed, isProperName, pointersOf, sensesOf, type Part, type Sense } from './synsets';

const PARTS: Part[] = ['adjective', 'noun', 'verb', 'adverb'];
const FEW = 3;

/** A word as one part of speech. */
interface Entry {
  word: string;
  part: Part;
  senses: Sense[];
  /** Whether the term is an inflected form of `word`. */
  isBase: boolean;
}

interface Found {
  /** The commonest first. None, if the word is listed but its senses are left out. */
  entries: Entry[];
  isUnsafe: boolean;
}

const usesOf = (senses: Sense[]): number => senses.reduce((sum, { uses }) => sum + uses, 0);

/** `ECG`, `MiB`, `Se`. WordNet's are few and old, so they are seldom the ones that are meant. */
const isAbbreviation = ({ word }: Sense): boolean => /^[^ -]*[A-Z][^ -]*[A-Z][^ -]*$|^[A-Z].?$/.test(word);
const isSurname = (sense: Sense): boolean =>
  sense.field === 'person' && isProperName(sense) && !sense.word.includes(' ');
const hasCapital = ({ word }: Sense): boolean => word !== word.toLowerCase();
/** WordNet's order among seldom tagged senses is nearly chance, so a specialist's sense waits behind the others. */
const isNarrow = (sense: Sense): boolean =>
  sense.uses < FEW && (isProperName(sense) || pointersOf(sense, 'topic').length > 0);
const byLead = (a: Sense, b: Sense): number => Number(isLeading(b)) - Number(isLeading(a));

function entryOf(all: Sense[], part: Part, isBase: boolean): Entry[] {
  const senses = all
    .filter((sense) => sense.part === part && !isAbbreviation(sense) && !isSurname(sense))
    .sort((a, b) => byLead(a, b) || Number(isNarrow(a)) - Number(isNarrow(b)));
  const word = (senses.find((sense) => !hasCapital(sense)) ?? senses[0])?.word;
  return word ? [{ word, part, senses, isBase }] : [];
}

/** A word in its own right may only look inflected, as `seed`, `species` and `number` do. */
function isAlsoAForm(term: string, { part, senses }: Entry): boolean {
  if (part === 'adjective') return Boolean(irregularBase(term, part)) && usesOf(senses) > 1;
  return !term.endsWith('eed') && usesOf(senses) > 0 && !senses.every(hasCapital);
}

function baseEntries(term: string, hasOwn: boolean): Entry[] {
  return PARTS.flatMap((part) => {
    const [entry] = basesOf(term, part).flatMap((base) => entryOf(sensesOf(base, part), part, true));
    return entry && (!hasOwn || isAlsoAForm(term, entry)) ? [entry] : [];
  });
}

const isOnlyNarrow = ({ senses }: Entry): boolean =>
  senses.every((sense) => isNarrow(sense) && hasCapital(sense));
/** The Tertiary comes after `tertiary`. */
const byUse = (a: Entry, b: Entry): number =>
  byLead(a.senses[0]!, b.senses[0]!) ||
  Number(isOnlyNarrow(a)) - Number(isOnlyNarrow(b)) ||
  usesOf(b.senses) - usesOf(a.senses);

const isParticiple = (term: string, senses: Sense[]): boolean =>
  term.endsWith('ing') || (term.endsWith('ed') && senses.some(({ part }) => part === 'adjective'));

/** `saw` is mainly a form of `see`, and `details` of `detail`. A participle such as `learning` stands by itself. */
const isMainlyAForm = (term: string, senses: Sense[], base: Entry): boolean =>
  !isParticiple(term, senses) && usesOf(base.senses) > 8 * (usesOf(senses) + 1);

function entriesOf(term: string): Entry[] {
  const senses = sensesOf(term);
  const own = PARTS.flatMap((part) => entryOf(senses, part, false)).sort(byUse);
  if (senses.length && !own.length) return [];
  const isPlural = ({ part, senses }: Entry) => part === 'noun' && usesOf(senses) >= FEW;
  const bases = baseEntries(term, own.length > 0).sort(
    (a, b) => Number(isPlural(b)) - Number(isPlural(a)) || byUse(a, b),
  );
  const [base, ...others] = bases;
  return base && isMainlyAForm(term, senses, base) ? [base, ...own, ...others] : [...own, ...bases];
}

const keeping = (entries: Entry[], isKept: (sense: Sense, entry: Entry) => boolean): Entry[] =>
  entries
    .map((entry) => ({ ...entry, senses: entry.senses.filter((sense) => isKept(sense, entry)) }))
    .filter(({ senses }) => senses.length);

/** Where the chief sense has gone, as the country has from `japan`, only a word in common use can do without it. */
function withoutDated(all: Entry[]): Entry[] {
  const entries = keeping(all, (sense) => !isDated(sense));
  const common = entries.flatMap(({ senses }) => senses).filter((sense) => !hasCapital(sense));
  return isDated(all[0]!.senses[0]!) && !usesOf(common) ? [] : entries;
}

/** `idiot` is nothing but an insult. `pig` and `tart` are things, and lose theirs. */
const isAThing = ({ senses }: Entry): boolean =>
  senses[0]!.field !== 'person' || senses.some(({ field }) => field === 'animal' || field === 'food');
const isCivil = (sense: Sense, entry: Entry): boolean =>
  !isOffensive(sense) && !(isAThing(entry) && isInsult(sense));

/** Looks up a term in lower case. An ordinary word loses its offensive senses; a rude one keeps them and is unsafe. */
export function lookUp(term: string): Found | undefined {
  for (const spelling of spellingsOf(term)) {
    const all = isEnglishWord(spelling) ? entriesOf(spelling) : [];
    if (!all.length) continue;
    const entries = OVERTAKEN.has(spelling) ? [] : withoutDated(all);
    const [first] = entries;
    const isUnsafe = first !== undefined && isRude(first.word.toLowerCase(), first.senses[0]!);
    return { entries: isUnsafe ? entries : keeping(entries, isCivil), isUnsafe };
  }
  return isListed(term) ? { entries: [], isUnsafe: false } : undefined;
}

/** Whether a word is rare, and is also someone's name. */
export function mayBeAName(term: string): boolean {
  const senses = sensesOf(term);
  if (term.includes(' ') || usesOf(senses.filter(({ word }) => word === term)) >= FEW) return false;
  return (senses[0] !== undefined && isSurname(senses[0])) || isGivenName(term);
}
