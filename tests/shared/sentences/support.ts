import { number, text } from '../../../src/node/kit';
import { languageNamed } from '../../../src/node/server/sentences/language';
import { createLinker } from '../../../src/node/server/sentences/names';
import { Grammar } from '../../../src/shared/sentences/grammar';
import { parseTemplate } from '../../../src/shared/sentences/template';

const town = {
  read: (typed) =>
    /^(leeds|reading|new york|北京)$/i.test(typed)
      ? { value: typed, doubtful: /reading/i.test(typed) }
      : undefined,
};
const SLOTS = {
  n: number(),
  m: number(),
  text: text(),
  more: text(),
  word: text({ trim: true }),
  town,
  size: ['small', 'extra large'],
};

/** Returns a function that gives the slots of the best match among some sentences, or nothing. */
export function matcher(templates, { language = 'en', slots = SLOTS } = {}) {
  const words = languageNamed(language);
  const link = createLinker({ rules: words.rules, lists: new Map(), slots });
  const sentences = [templates]
    .flat()
    .map((text) => ({ pattern: link({ file: '', line: 1, text, template: parseTemplate(text) }) }));
  const grammar = new Grammar(sentences, words);
  const context = { language, reader: { locale: 'en-US', country: 'US', zone: 'UTC' } };
  return (typed) => {
    const query = grammar.read(typed);
    const matches = grammar.candidates(query).flatMap((one) => grammar.match(one, query, context) ?? []);
    return matches.sort((a, b) => b.score - a.score)[0]?.slots;
  };
}
