import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createService } from '../../../src/node/server/service';
import { writeFolder } from '../../plugin-folder';
import { serve } from './support';
import { infobox, keeperPage, page, PICTURE, zim } from './zim-writer';

const KEEPER = 'Zoë O’Marr';
const about = (text) => page(`<p>${text}</p>`);
const ipa = (sounds) => `<span class="rt-commentedText nowrap"><span class="IPA">${sounds}</span></span>`;

const CLUTTER = [
  [`Aa (${ipa('/ɑː/')}) is a river.`, 'Aa is a river.'],
  [
    `Aa (French: ${ipa('[a]')} (<a href="a.ogg">listen</a>); born 1950) is a cook.`,
    'Aa (born 1950) is a cook.',
  ],
  [
    `Aa (UK: ${ipa('/a/')}, US also: ${ipa('/ɑ/')}; Welsh: <i>Afon</i> ${ipa('[avɔn]')}) flows.`,
    'Aa (Welsh: Afon) flows.',
  ],
  [
    `Aa (pronounced ${ipa('/a/')} or <i title="English pronunciation respelling">AH</i>), a river, flows.`,
    'Aa, a river, flows.',
  ],
  ['Aa /ˈɑːə/ (listen) is wide and/or deep.', 'Aa is wide and/or deep.'],
  [
    'Aa<sup class="noprint">[<i>citation needed</i>]</sup> flows.<sup>[3]</sup><span hidden>No.</span><style>p{}</style>',
    'Aa flows.',
  ],
  [
    'Aa holds 10<sup>3</sup> m<sup>3</sup> of H<sub>2</sub>O (at most), says f().',
    'Aa holds 10³ m³ of H₂O (at most), says f().',
  ],
  [
    'Aa is a sum. It is <span class="mwe-math-element"><math alttext="\\frac{1}{2}"></math></span> in all.',
    'Aa is a sum.',
  ],
  [
    'Aa &lt;img src=x&gt; <img src=x onerror=alert(1)><script>alert(1)</script>is <a href="javascript:x">safe</a>.',
    'Aa &lt;img src=x&gt; is safe.',
  ],
];

const PAGES = {
  ...Object.fromEntries(CLUTTER.map(([html], at) => [`Clutter ${at}`, about(html)])),
  [KEEPER]: keeperPage(),
  'keeper.png': PICTURE,
  'The Keeper': { to: KEEPER },
  'Storm birth': '<meta http-equiv="refresh" content="0;URL=\'./Zo%C3%AB_O%E2%80%99Marr#Life\'" />',
  Loop: { to: 'Pool' },
  Pool: { to: 'Loop' },
  'Port Wren': page(
    `${infobox([['Population (2020)'], ['• Total', '412'], ['• Density', '9']])}<p>A village.</p>`,
  ),
  Wren: page(
    '<p><b>Wren</b> may refer to:</p><h2>Places</h2><ul><li><a href="Port_Wren">Port Wren</a>, a village' +
      '<ul><li><a href="Wren_(film)">Wren</a>, a pornographic film</li></ul></li><li><a href="Gone">Gone</a>, not here</li>' +
      '<li>A boat owned by <a href="The_Keeper">the keeper</a></li></ul>',
  ),
  'Wren (film)': about('Wren is a pornographic film.'),
  ...Object.fromEntries(
    [
      'C',
      'C++',
      'C#',
      'Spider-Crab',
      'Notable',
      '9/11',
      'Red tide',
      'Red Tide',
      'The Gulls',
      'Gulls',
      'Fog',
      'What Is Fog',
      'He',
      'Essex',
    ].map((title) => [title, about(`${title} is a thing.`)]),
  ),
  Quoted: about(
    `${'It is a song of the sea. '.repeat(15)}One critic says that it "is slow. It is also far too long for a single."`,
  ),
  'Sea Song': page(
    `<table class="infobox"><tr><th class="description">Single by The Gulls</th></tr>
    <tr><th>Based on</th><td>A poem by<br>Ann Tern<br>Bo Skua</td></tr>
    <tr><th>Length</th><td>N/A</td></tr><tr><th>Label</th><td>—</td></tr></table><p>A song of 1901.</p>`,
  ),
  Long: about('This sentence, by Dr. Wren of the U.S. Navy, is here to fill the page. '.repeat(30)),
  Outside: page(`${infobox([], 'https://elsewhere.example/a.png')}<p>A thing.</p>`).replace(
    /https:..wiki.example/,
    'javascript:x',
  ),
};

describe('one file', () => {
  let service;
  beforeAll(async () => {
    service = await createService({ dir: writeFolder({ 'wiki/a.zim': zim(PAGES) }), logger: false, env: {} });
  }, 60_000);
  afterAll(() => service.close());
  const ask = async (query, options?) => (await service.answers(query, options)).answers[0]?.structuredAnswer;

  test('a name gives the opening and the rows, with the credit and the date', async () => {
    expect(await ask(KEEPER)).toMatchObject({
      name: 'Testpedia',
      data: {
        body: '<p>Zoë O’Marr kept the light at Port Wren.</p>',
        facts: [
          { label: 'Born', value: '2 April 1901, Port Wren' },
          { label: 'Occupation', value: 'Keeper, Poet' },
        ],
      },
      meta: { sourceName: 'Testpedia', sourceUrl: 'https://wiki.example/Zoe' },
      templates: { options: { moreText: ['As of March 5, 2024', 'CC BY-SA 4.0'] } },
    });
  });

  test.each([
    ['ZOE OMARR', KEEPER],
    ["who was zoe o'marr?", KEEPER],
    ['could you tell me about zoe o marr please', KEEPER],
    ['when was zoe omarr born', '2 April 1901, Port Wren'],
    ["the keeper's date of birth", '2 April 1901, Port Wren'],
    ['how many people live in port wren', '412'],
    ['storm birth', `${KEEPER} › Life`],
    ['c', 'C'],
    ['what is c++', 'C++'],
    ['c#', 'C#'],
    ['what is a spider crab', 'Spider-Crab'],
    ['spidercrab', 'Spider-Crab'],
    ['red tide', 'Red tide'],
    ['Red Tide', 'Red Tide'],
    ['who are the gulls', 'The Gulls'],
    ['what is fog', 'Fog'],
    ['What Is Fog', 'What Is Fog'],
    ['essex', 'Essex'],
  ])('%s gives %s', async (query, title) => expect((await ask(query)).data.title).toBe(title));

  test.each([
    'no table',
    '911',
    'loop',
    'who is he',
    'when did zoe omarr die',
    'port wren hotels',
    'keeper.png',
    '?',
  ])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

  test.each(CLUTTER.map(([, text], at) => [text, at]))('reads "%s"', async (text, at) => {
    expect((await ask(`clutter ${at}`)).data.body).toBe(`<p>${text}</p>`);
  });

  test('a long opening ends with a whole sentence', async () => {
    expect((await ask('long')).data.body).toMatch(/^<p>.{300,420}fill the page\.<\/p>$/);
  });

  test('an opening does not end inside a quotation', async () => {
    expect((await ask('quoted')).data.body).toMatch(/song of the sea\.<\/p>$/);
  });

  test('rows say what they are about, run on after "by", and are left out if blank', async () => {
    expect((await ask('sea song')).data).toMatchObject({
      subtitle: ['Single by The Gulls'],
      facts: [{ label: 'Based on', value: 'A poem by Ann Tern, Bo Skua' }],
    });
  });

  test('says how it read the query', async () => {
    expect((await ask('the keeper')).data.subtitle).toEqual(['Redirected from The Keeper']);
    expect((await ask('red tide')).data.infoboxData).toEqual([
      { heading: 'See also' },
      { label: 'Red Tide', url: '/?q=Red%20Tide' },
    ]);
    expect((await ask('port wren population')).data.subtitle).toEqual([
      'Port Wren',
      'Population (2020): Total',
    ]);
  });

  test('a page of meanings lists those that the file has, and that are safe', async () => {
    expect((await ask('wren')).data.items).toEqual([
      { title: 'Port Wren', description: 'a village', url: '/?q=Port%20Wren' },
    ]);
  });

  test('follows safe search', async () => {
    expect(await ask('wren film')).toBeUndefined();
    expect((await ask('wren film !safeoff')).data.title).toBe('Wren (film)');
    expect(await ask('wren film !safeoff', { safeSearch: 'strict' })).toBeUndefined();
  });

  test('takes no picture from another host, and no address that is not on the web', async () => {
    const { data, meta } = await ask('outside');
    expect([data.image, meta.sourceUrl]).toEqual([undefined, undefined]);
  });
});

test('comes after any other answer', async () => {
  const { askAll } = await serve({
    'a/a.zim': zim({ Fog: about('A cloud.') }),
    'b/source.json': '{}',
    'b/b.csv': 'term,text\nwhat is fog,Ours.',
    'c/backend.js': "export default { kind: 'goodie', triggers: { any: 'fog' }, handle: () => 'Thick.' }",
  });
  const answers = await askAll('what is fog');
  expect(answers.map(({ id, signal }) => [id, signal])).toEqual([
    ['c', undefined],
    ['b', undefined],
    ['a', 'low'],
  ]);
});

test('picks one file, by language', async () => {
  const inLanguage = (Language, more = {}) =>
    zim({ Gift: about(`In ${Language}.`), ...more }, { about: { Language } });
  const { service } = await serve({
    'wiki/de.zim': inLanguage('deu', { Nebel: about('Nur hier.') }),
    'wiki/en.zim': inLanguage('eng'),
    'other/fr.zim': inLanguage('fra'),
  });
  const ask = async (query, options) =>
    (await service.answers(query, options)).answers.map((one) => one.structuredAnswer);
  for (const [query, options, text] of [
    ['gift', {}, 'In eng.'],
    ['gift', { lang: 'de-AT' }, 'In deu.'],
    ['gift', { lang: 'nl, fr;q=0.8, en;q=0.5' }, 'In fra.'],
    ['gift', { lang: 'en', pageLang: 'fr' }, 'In fra.'],
    ['gift', { lang: 'ja' }, 'In eng.'],
    ['was ist ein gift', { lang: 'en' }, 'In deu.'],
    ['nebel', { lang: 'en' }, 'Nur hier.'],
  ])
    expect((await ask(query, options)).map(({ data }) => data.body)).toEqual([`<p>${text}</p>`]);
  expect((await ask('nebel', {}))[0].templates.options.moreText[0]).toBe('Stand 5. März 2024');
});

test("takes an operator's settings and words", async () => {
  const { ask, titleOf, problems } = await serve({
    'wiki/a.zim': zim({ [KEEPER]: keeperPage() }),
    'wiki/source.json': '{ "name": "Lights", "triggers": ["lights"] }',
    'wiki/lang/en.yaml':
      'sentences:\n  - say: what did {name} do\n    set: { fact: job }\nwords:\n  job: occupation\n',
  });
  expect(problems()).toEqual([]);
  expect(await ask('zoe omarr')).toBeUndefined();
  expect((await ask('lights zoe omarr')).name).toBe('Lights');
  expect(await titleOf('lights what did zoe omarr do')).toBe('Keeper, Poet');
});
