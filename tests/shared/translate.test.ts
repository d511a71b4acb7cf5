import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { parseMessage } from '../../src/node/compile/lang/message';
import { createTranslate } from '../../src/shared/text/translate';

const MESSAGES = [
  "It's <b>{n}</b> and '{'more'}'",
  '{n, number} {n, number, integer} {n, number, percent} {n, number, ::currency/EUR}',
  '{n, plural, =0 {none} one {# day} few {# few} many {# many} other {# days}}',
  '{n, plural, offset:1 =1 {you} one {you and # other} other {you and # others}}',
  '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
  '{kind, select, rain {{n, plural, one {# drop} other {# drops}}} other {dry}}',
  '{when, date, ::yMMMMd} {when, time, ::Hm}',
];

test.for(MESSAGES)('%s is written as FormatJS writes it', (text) => {
  for (const locale of ['en-US', 'de-CH', 'pl', 'zh']) {
    const t = createTranslate({ locale, messages: { text: JSON.parse(JSON.stringify(parseMessage(text))) } });
    const theirs = new IntlMessageFormat(text, locale, undefined, { ignoreTag: true });
    for (const n of [0, 1, 2, 3, 22, 1234.5]) {
      const values = { n, kind: n < 3 ? 'rain' : 'constructor', when: new Date(2030, 4, n) };
      expect(t('text', values)).toBe(theirs.format({ ...values, kind: n < 3 ? 'rain' : 'sun' }));
    }
  }
});

test('a missing text or value is named', () => {
  const t = createTranslate({ locale: 'en', messages: { days: parseMessage('{count} days') } });
  expect(() => t('weeks')).toThrow('there is no text "weeks"');
  expect(() => t('days')).toThrow('the text "days" needs the value "count"');
});
