import { createTranslate, type Texts } from '../../../shared/text/translate';
import type { HandleRequest, Language, Location } from '../backend/types';
import { lowerCase } from './query';
import type { Hit } from './triggers';

interface Parts {
  loc: Location;
  lang: Language;
  texts: Texts;
  settings: HandleRequest['settings'];
  share: HandleRequest['share'];
  readIp(): string;
}

/** What a `handle` gets. The lists are copies, so that it may change them without harm to the next. */
export function toRequest(
  { fields, remainder, trigger, matches, said }: Hit,
  { loc, lang, texts, settings, share, readIp }: Parts,
): HandleRequest {
  return {
    query_raw: fields.query_raw,
    query_raw_parts: [...fields.query_raw_parts],
    query_parts: [...fields.query_parts],
    query_parts_lc: [...fields.query_parts_lc],
    query: fields.query,
    query_lc: fields.query_lc,
    query_nowhitespace: fields.query_nowhitespace,
    query_nowhitespace_nodash: fields.query_nowhitespace_nodash,
    query_clean: fields.query_clean,
    words: [...fields.words],
    wordcount: fields.wordcount,
    remainder,
    remainder_lc: lowerCase(remainder),
    matched_trigger: trigger,
    matches: [...matches],
    slots: said?.slots ?? {},
    t: createTranslate(texts),
    settings,
    loc,
    lang,
    get ip() {
      return readIp();
    },
    share,
  };
}
