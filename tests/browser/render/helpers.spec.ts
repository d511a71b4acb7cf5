import { expect, test } from '../results-page';

const CONTEXT = {
  n: 1200,
  zero: 0,
  no: false,
  list: ['a', 'b', 'c', 'd'],
  two: ['a', 'b'],
  map: { k: 'v' },
  domain: 'mine',
  url: 'http://www.a.example:80/x/?q',
  title: 'Outer',
  rows: [{ title: 'Inner', on: true }, { on: true }],
};

const CASES = {
  '{{plural n singular="pt" delimiter="."}}, {{plural 1 singular="pt"}}{{plural "x" singular="pt"}}':
    '1.200 pts, 1 pt',
  '{{numFormat n}} {{numFormat zero}} {{ordinal 2}} {{durationFormat 61000}}': '1,200 0 2nd 1:01',
  '{{ellipsis "red clay pot" missing fallback=9}} {{condense "red clay pot" maxlen="5" truncation="!"}}':
    'red clay... red c!',
  '{{domain}} {{domain url}} {{domainWithPath url}}{{ordinal}}{{reviewCount}}': 'mine a.example a.example/x',
  '{{trim " a "}}{{firstLetter "Bay"}}{{stripNonAlpha "C-d"}} {{l "%s of %s" 1 2}}': 'abcd 1 of 2',
  '{{momentDate "2021-06-07 18:09:10"}}, {{momentTime "2021-06-07 18:09:10"}}': 'Mon Jun 7, 6:09 PM',
  '{{#each list from="1" to="3"}}{{this}}{{/each}} {{#each list to="0"}}{{this}}{{/each}} {{#each map}}{{@key}}{{/each}}':
    'bc abcd k',
  '{{#concat list sep="," conj=" and "}}{{this}}{{/concat}}; {{#concat two sep="," conj=" and "}}{{this}}{{/concat}}':
    'a, b, c, and d; a and b',
  '{{#and n list}}x{{/and}}{{#and n zero}}y{{/and}}{{#ifEquals n "1200"}}y{{else}}z{{/ifEquals}}': 'xz',
  '{{#keys map}}{{key}}{{value}}{{n}}{{/keys}} {{#loop 3}}{{@index}}{{/loop}} {{#stripHTML "<i>x</i>"}}{{this}}{{/stripHTML}}':
    'kv1200 012 x',
  '{{{include "DDH.probe.part" extra=2}}}{{extra}}': '1200/2',
  '{{{formatTitle "Tides (1999)" className="t"}}}':
    '<span class="t has-sub" dir="auto">Tides <span class="t__sub">1999</span></span>',
  '{{{reviewCount n "/r" false true}}}|{{{reviewCount zero "" true}}}':
    '<a href="/r"><span class="review-count">1.2K</span> reviews</a>|',
  '{{{moreAt "/s" "A&B" className="c"}}}{{{moreAt "/s"}}}':
    '<a class="c" href="/s"><span>More at A&amp;B</span></a>',
  '{{rv "domain"}}{{rv "no"}}':
    '<div class="rd_normal"><span class="rd_key">Domain: </span><span class="rd_value">mine</span></div>',
  '{{#each two}}{{#each ../map}}{{#if this}}{{@../index}}{{/if}}{{/each}}{{/each}}': '01',
  // As in Handlebars 1:
  '[{{no}}{{{no}}}{{zero}}]': '[0]',
  '{{{trim "<b>"}} ': '<b> ',
  '{{#each rows}}{{#if on}}{{../title}} {{../../n}};{{/if}}{{/each}}': 'Inner 1200;Outer 1200;',
  '{{#if n}}\nx\n{{/if}}': '\nx\n',
};

test('helpers in a compiled template', async ({ open, page }) => {
  const sources = Object.keys(CASES);
  const files = Object.fromEntries(sources.map((source, index) => [`probe/t${index}.handlebars`, source]));
  await open({ plugins: { ...files, 'probe/part.handlebars': '{{n}}/{{extra}}' } });
  const results = await page.evaluate(
    ([sources, context]) =>
      Object.fromEntries(sources.map((source, index) => [source, Spice.probe[`t${index}`](context)])),
    [sources, CONTEXT],
  );
  expect(results).toEqual(CASES);
});

test('scripts can call helpers with no options', async ({ open, page }) => {
  await open();
  const results = await page.evaluate(() => [
    Handlebars.helpers.ellipsis('red clay pot', 9),
    Handlebars.helpers.condense('pot'),
  ]);
  expect(results).toEqual(['red clay...', 'pot']);
});
