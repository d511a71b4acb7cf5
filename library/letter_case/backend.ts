import { camelCase, kebabCase, pascalCase, snakeCase } from 'change-case';
import { defineGoodie } from 'spice-runtime/server';
import { titleCase } from 'title-case';
import { localeOf } from '../_shared/locale';
import { result } from 'spice-runtime/kit';
import { phrasings, quote, readCommand, TEXT_THEN, THEN_TEXT } from '../_shared/typed-text';

/** Capitals within mixed text are kept, as in `NASA` or `iPhone`. */
const unshouted = (text: string, locale: string): string =>
  text === text.toUpperCase() ? text.toLocaleLowerCase(locale) : text;

const CASES: Record<string, (text: string, locale: string) => string> = {
  upper: (text, locale) => text.toLocaleUpperCase(locale),
  lower: (text, locale) => text.toLocaleLowerCase(locale),
  title: (text, locale) => titleCase(unshouted(text, locale), { locale }),
  sentence: (text, locale) => titleCase(text.toLocaleLowerCase(locale), { locale, sentenceCase: true }),
  // These are for code, which is the same in every language.
  camel: (text) => camelCase(text, { locale: false }),
  pascal: (text) => pascalCase(text, { locale: false }),
  snake: (text) => snakeCase(text, { locale: false }),
  kebab: (text) => kebabCase(text, { locale: false }),
};

const NAMES = Object.keys(CASES);
const CASE = `(?<name>${NAMES.join('|')})[ _-]?case`;
const PHRASINGS = phrasings(
  `(?:convert to |to )?${CASE}${THEN_TEXT}`,
  `(?:convert |change |make )?${TEXT_THEN}(?:to|in|into|as) ${CASE}`,
);
const TALK =
  /^(?:\w*case|letters?|alphabet|cursive|greek|worksheets?|printables?|tracing|numbers?|numerals?|fonts?|keyboard|password|conventions?|naming|names?|variables?|style|apa|mla|chicago|capitali[sz]\w+|first|all|caps|capitals?|change|word|magazine|alpha|beta|gamma|delta|theta|lambda|sigma|omega|phi|study|law)$/;

export default defineGoodie({
  triggers: { any: NAMES.flatMap((name) => [`${name} case`, `${name}case`, `${name}_case`]) },
  handle({ query_raw, lang }) {
    const command = readCommand(query_raw, PHRASINGS, TALK);
    if (!command) return;
    const { text, isMarked, parts } = command;
    const title = CASES[parts.name!]!(text, localeOf(lang));
    // "lowercase a" is about the letter's shape.
    if (!title.trim() || (!isMarked && (title === text || text.length < 2))) return;
    return result('Case', { title, subtitle: `${quote(text)} in ${parts.name} case`, copy: true });
  },
});
