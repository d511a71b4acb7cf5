import { camelCase, kebabCase, pascalCase, snakeCase } from 'change-case';
import { readerOf, result, typedText } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { titleCase } from 'title-case';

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

export default defineGoodie({
  slots: { text: typedText(), style: Object.keys(CASES) },
  handle(request) {
    const { slots, t } = request;
    const { text, isMarked, excerpt } = slots.text;
    const title = CASES[slots.style]!(text, readerOf(request).locale);
    // "lowercase a" is about the letter's shape.
    if (!title.trim() || (!isMarked && (title === text || text.length < 2))) return;
    return result(t('name'), { title, subtitle: t(`in.${slots.style}`, { text: excerpt }), copy: true });
  },
});
