// What all sentences of a language share, from `languages/<language>/sentences.yaml`.
import { existsSync } from 'node:fs';
import type { Language } from '../../../shared/sentences/grammar';
import { toSteps } from '../../../shared/sentences/steps';
import { remember } from '../../../shared/kit/remember';
import { readTemplate, readWords, toWordSet, type LanguageFile } from '../../compile/lang/language-file';
import { YamlValue } from '../../compile/lang/yaml';
import { isEnglishWord } from '../../kit/slots/word/is-word';
import { inPackage } from '../../package-root';
import { createLinker } from './names';

const KEYS = ['before', 'after', 'rules', 'words', 'pointers', 'slips', 'not_slips'];

/** We have only an English dictionary. In another language, a word as long as this is seldom one letter from another. */
const SELDOM_ALIKE = 9;

/** `pt` for `pt-BR`. */
export const baseOf = (tag: string): string => (tag.includes('-') ? tag.slice(0, tag.indexOf('-')) : tag);

export const languageNamed: (base: string) => Language & Pick<LanguageFile, 'rules' | 'words'> = remember(
  (base) => {
    const file = inPackage('languages', base, 'sentences.yaml');
    const written = Object.fromEntries(
      existsSync(file) ? YamlValue.read(file).entries('this file', KEYS) : [],
    );
    const rules = new Map(
      written.rules?.entries('"rules"').map(([name, rule]) => [name, readTemplate(rule, file, 'a rule')]),
    );
    const link = createLinker({ rules, lists: new Map(), slots: {} });
    const phrases = (list?: YamlValue) =>
      list &&
      toSteps({
        kind: 'choice',
        parts: list.list('this').map((one) => link(readTemplate(one, file, 'a phrase'))),
      });
    const [slips, notSlips] = [
      toWordSet(written.slips, '"slips"'),
      toWordSet(written.not_slips, '"not_slips"'),
    ];
    const isInDictionary = base === 'en' ? isEnglishWord : ({ length }: string) => length < SELDOM_ALIKE;
    return {
      code: base,
      rules,
      words: readWords(written.words),
      before: phrases(written.before),
      after: phrases(written.after),
      pointers: toWordSet(written.pointers, '"pointers"'),
      isWord: (typed) => notSlips.has(typed) || (!slips.has(typed) && isInDictionary(typed)),
    };
  },
);
