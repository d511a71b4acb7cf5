import { optional, readerOf, result, text, word, type Word, type WordEntry } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { definitionOf, FIELDS, within } from './definition';
import { isAnotherWord, isAskedAsAWord, isOneThing, mayStandForSomething } from './doubts';

const CREDIT = { text: 'WordNet 3.1, Princeton University', href: 'https://wordnet.princeton.edu/' };
/** `a surge` is a noun, and `to surge` a verb. */
const PART_AFTER: Record<string, WordEntry['part'] | undefined> = { a: 'noun', an: 'noun', to: 'verb' };

const [exactly, withSlips] = [word(), word({ slips: true })];

const first = (entries: WordEntry[], part?: string) =>
  entries.toSorted((a, b) => Number(b.part === part) - Number(a.part === part));

/** In `what is a line`, the `a` is not the letter of `A-line`. */
const phraseOf = (found: Word | undefined, lead?: string): Word | undefined =>
  lead === 'a' && /^A[ -]/.test(found?.entries[0]!.word ?? '') ? undefined : found;

export default defineGoodie({
  slots: {
    word: optional(withSlips),
    /** What the sentence takes before or after the word, and may be part of a phrase: `a bit`, `organic chemistry`. */
    lead: optional(['a', 'an', 'the', 'to', 'being', 'word']),
    field: optional(Object.keys(FIELDS)),
    asked: optional(['meaning', 'thing', 'spelling']),
    /** The languages whose readers might have typed the same words as their own. */
    alsoIn: optional(text()),
    unknown: optional(text()),
  },
  handle(request) {
    const { slots, t, query_raw } = request;
    const context = { language: 'en', reader: readerOf(request) };
    if (!slots.word || slots.alsoIn?.split(' ').includes(context.reader.locale.split('-')[0]!)) return;

    const phrase = [slots.lead, slots.word.typed, slots.field].filter(Boolean).join(' ');
    const isPhrase = phrase !== slots.word.typed && query_raw.toLowerCase().includes(phrase.toLowerCase());
    const whole = isPhrase ? phraseOf(exactly.read(phrase, context)?.value, slots.lead) : undefined;
    const { lead = '', field } = whole ? {} : slots;
    const found = whole ?? slots.word;

    const entries = field ? within(found.entries, field) : first(found.entries, PART_AFTER[lead]);
    if (!entries.length || isAnotherWord(found, query_raw)) return;
    if (slots.asked === 'meaning' && !field && mayStandForSomething(found)) return;
    if (slots.asked === 'thing' && !isOneThing({ ...found, entries })) return;
    if (slots.isBare && !isAskedAsAWord(found)) return;

    const { term, typed, isUnsafe } = found;
    const data = definitionOf(entries, t);
    const notes = [
      term !== typed.toLowerCase() && t('corrected', { typed, term }),
      entries[0]!.isBase && t('formOf', { term, base: data.title }),
    ].filter((note) => typeof note === 'string');
    const heading = {
      title: slots.asked === 'spelling' && entries[0]!.isBase ? term : data.title,
      subtitle: notes[0],
    };
    const options = { content: 'DDH.dictionary.content', moreText: CREDIT };
    return { ...result(t('name'), { ...data, ...heading }, options), is_unsafe: isUnsafe };
  },
});
