/** Makes each run of spaces one. A control character counts as a space, since a NUL would cut a stored key short. */
export const tidy = (text: string): string => text.replace(/[\s\0-\x1f]{2,}|[^\S ]|[\0-\x1f]/g, ' ').trim(); // eslint-disable-line no-control-regex

/** What a title and a query are compared by. Punctuation counts. */
export const keyOf = (text: string): string => tidy(text).normalize().toLowerCase();

/** East Asian keyboards type letters and marks in two widths. */
const inUsualWidth = (text: string): string =>
  text.replace(/[\uff01-\uffee]+/g, (run) => run.normalize('NFKC'));

/** The key in one's own data, whose titles are often questions, typed with whatever apostrophe came to hand. */
export const forgivingKeyOf = (text: string): string =>
  keyOf(inUsualWidth(text))
    .replaceAll('’', "'")
    .replace(/(?<=[^\s?]) ?\?$/, '');
