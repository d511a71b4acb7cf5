/** What decides how a date, a number or a place is read. */
export interface Reader {
  /** `pt-BR` */
  locale: string;
  /** `BR`, or `''` if it is not known. */
  country: string;
  /** `America/Bahia`, or `''` if it is not known. */
  zone: string;
}

export interface SlotContext {
  /** The language of the sentence that is being tried: `de`. */
  readonly language: string;
  readonly reader: Reader;
  /** A set of `words` from the plugin's files and the languages' own, in all the languages tried. Folded. */
  words?(name: string): { has(word: string): boolean };
}

export interface Reading<Value> {
  value: Value;
  /** The words are also ordinary ones, as `reading` or `may` are. They count only where the sentence leaves no doubt. */
  doubtful?: boolean;
}

export const USUAL_LONGEST = 12;

/** Reads the words that stand for `{name}` in a sentence. */
export interface Slot<Value = unknown> {
  /** Gets a stretch of the query as it was typed, and what comes before that. It reads all of it, or gives nothing. */
  read(text: string, context: SlotContext, before?: string): Reading<Value> | undefined;
  /** The most tokens that it is offered. A word, a run of digits, a sign or a Chinese character is one. Default: 12. */
  longest?: number;
  /** A quick test of the whole query. If it fails, no stretch is offered. It speeds up a sentence that is all slots. */
  mayRead?(query: string, language: string): boolean;
  /** It takes any words, so a match that needs fewer of them comes first. */
  free?: boolean;
  /** With `free`, it also takes punctuation and politeness at its ends, so that nothing is cut from a value. */
  exact?: boolean;
}

/** A slot as a function of the words. It gives their value, or `undefined` if they are not its own. */
export type SlotFunction<Value = unknown> = (text: string, context: SlotContext) => Value | undefined;

/** An entry of a back end's `slots`: one of the kit's, a list of values, or a function. */
export type SlotDeclaration = Slot | readonly string[] | SlotFunction;

export type ValueOf<Declared> =
  Declared extends Slot<infer Value>
    ? Value
    : Declared extends readonly (infer Value)[]
      ? Value
      : Declared extends SlotFunction<infer Value>
        ? NonNullable<Value>
        : never;

export function toSlot(declared: Slot | SlotFunction): Slot {
  if (typeof declared !== 'function') return declared;
  return {
    read(text, context) {
      const value = declared(text, context);
      return value === undefined || value === null ? undefined : { value };
    },
  };
}
