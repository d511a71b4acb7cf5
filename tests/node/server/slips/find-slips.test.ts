import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadSite } from '../../../../src/node/server/site/site';
import { Slip } from '../../../../src/node/server/slips/slip';
import { writeFolder } from '../../../plugin-folder';

const CALLBACK = 'function ddg_spice_tides() {}';
const SPICE = {
  triggers: "{ start: 'tides' }",
  to: "'https://api.example.org/$1'",
  handle: '({ remainder }) => remainder',
};

/** A back end with one attribute to a line, from line 2, each given as source. */
const backend = (attributes) => ({
  'backend.js': `export default {\n${Object.entries({ ...SPICE, ...attributes })
    .map(([key, value]) => `${key}: ${value},\n`)
    .join('')}};`,
});
const to = (rest) => backend({ to: JSON.stringify(`https://api.example.org/${rest}`) });
const handle = (source, more?) => backend({ handle: source, ...more });
const script = (code) => ({ 'tides.js': `${CALLBACK}\n${code}` });
const add = (options) => script(`Spice.add({ ${options} });`);
const goodie = (answer) =>
  backend({ to: undefined, kind: "'goodie'", handle: `() => ({ structured_answer: ${answer} })` });
const NO_SLOT = { to: "'https://api.example.org/all'" };

async function slipsIn(files) {
  const all = Object.entries({ 'tides.js': CALLBACK, ...backend({}), ...files });
  const site = await loadSite({
    dir: writeFolder(Object.fromEntries(all.map(([file, text]) => [`tides/${file}`, text]))),
  });
  await site.close();
  expect(site.errors).toEqual([]);
  const slips = site.warnings.map(({ error }) => error).filter((error) => error instanceof Slip);
  return slips.map(({ file, line, reason }) => `${basename(file)}:${line}: ${reason}`);
}

/** By kind: the slips, each with its one warning, and then plugins that look like them and are right. */
const KINDS = {
  placeholders: [
    [
      [to('$1?key=${KEY}'), 'backend.js:3: "to" has ${KEY}, which is sent as it stands. Write {{ENV{KEY}}}'],
      [to('$1?q={query}'), 'has {query}, which is sent as it stands. Write $1'],
      [to('$1?key=$TIDES_KEY'), 'Write {{ENV{TIDES_KEY}}}'],
      [to('$1?key={ENV{KEY}}'), 'Write {{ENV{KEY}}}'],
      [to('$1?callback={callback}'), 'Write {{callback}}'],
      [to('$1/%s'), 'has %s'],
      [to('$1/:id'), 'has :id'],
      [to('$1?q=$query'), 'has $query'],
      [backend({ to: '`https://api.example.org/$1?key=${process.env.NO_SUCH_KEY}`' }), 'has "undefined"'],
      [backend({ headers: "{ Authorization: 'Bearer ${TOKEN}' }" }), ':5: "headers" has ${TOKEN}'],
      [backend({ headers: "['X-Port $1']" }), 'cannot take an argument'],
      [backend({ post_body: `'{"q": "{{query}}"}'` }), '"post_body" has {{query}}'],
      [
        backend({ alt_to: "{ moon: {\nto: 'https://api.example.org/{id}' } }" }),
        ':6: "alt_to.moon.to" has {id}',
      ],
    ],
    [
      to('$1?key={{ENV{KEY}}}&callback={{callback}}&{{dollar}}top=5'),
      to('$1/$count?$filter=a&$query=b&fields=posts{id}&query={viewer{login}}&x=%5B'),
      backend({ post_body: `'{"query": "query($name: String) { port(name: $name) {id} }", "name": "$1"}'` }),
    ],
  ],
  arguments: [
    [
      [backend(NO_SLOT), 'backend.js:3: "to" has no $1, so the API never gets what handle returns.'],
      [
        handle('(r) => { const port = r.remainder_lc.trim(); if (port) return `p-${port}`; }', NO_SLOT),
        'has no $1',
      ],
      [handle('({ matches: [a, b] }) => [a, b]', { from: "'(.+)/(.+)'" }), 'has no $2'],
      [handle('() => true'), 'returns no value, so $1 in "to" is empty.'],
    ],
    [
      handle("({ remainder }) => remainder === '' || /^now$/.test(remainder)", NO_SLOT),
      handle("({ remainder }) => (remainder ? undefined : '')", NO_SLOT),
      handle('({ remainder }) => remainder && true', NO_SLOT),
      handle('({ matches: [a, b] }) => [a, b]'),
      backend({ ...NO_SLOT, post_body: "'q=$1'" }),
      backend({ ...NO_SLOT, call_type: "'self'" }),
      { ...backend(NO_SLOT), ...script(`$('[src*="/js/spice/tides/"]');`) },
    ],
  ],
  handles: [
    [
      [
        handle('(remainder) => remainder'),
        ':4: "handle" gets one object, not the text. Write ({ remainder })',
      ],
      [handle('async function (q) { return q.trim() || undefined; }'), 'Write ({ remainder })'],
      [handle('(query) => `a ${query}`'), 'Write ({ query })'],
      [handle('(matches) => matches[0]'), 'Write ({ matches })'],
      [
        handle('({ remaindr }) => remaindr'),
        'reads "remaindr", which a request does not have. Did you mean "remainder"?',
      ],
      [handle('(request) => request.queryLc'), 'Did you mean "query_lc"?'],
      [handle('({ query }, remainder) => remainder'), 'gets only one argument'],
      [handle('({ remainder }) => { remainder.trim(); }'), 'returns nothing'],
    ],
    [
      handle('(query) => query.remainder'),
      handle('(query) => JSON.stringify(query)'),
      handle('(q) => q.words.map((q) => q.trim())'),
      handle('({ remainder: port, ...rest }) => port + rest.ip'),
      handle('(({ remainder }) => remainder).bind(null)'),
    ],
  ],
  triggers: [
    [
      [backend({ triggers: "{ any: 'Tides' }" }), `:2: "triggers" has 'Tides', which can never fire.`],
      [backend({ triggers: "{ any: 'tide|tides' }" }), 'several phrases as a list'],
      [backend({ triggers: '{ query_lc: /^Tides (.+)/ }' }), 'has capitals'],
      [backend({ triggers: '{ query_lc: /^[A-Z]{3}$/ }' }), 'has capitals'],
      [backend({ triggers: '{ query_nowhitespace: /^tide times/ }' }), 'has a space'],
    ],
    [
      backend({ triggers: "{ any: ['$', 'c++', '.net'] }" }),
      backend({
        triggers: String.raw`{ query_lc: [/Tides/i, /[a-zA-Z]\S\p{Lu}(?<Port>.)/u, /usd|USD/], query: /UTC/ }`,
      }),
    ],
  ],
  files: [
    [
      [{ 'style.css': 'p {}' }, 'style.css:1: this stylesheet is never loaded. Rename it to tides.css.'],
      [{ 'tides.scss': 'p {}' }, 'Compile it to tides.css.'],
      [{ 'tides.css': 'p {}', 'dark.css': 'p {}' }, 'Move its rules into tides.css.'],
      [
        { 'content.hbs': '', ...add('content: Spice.tides.content') },
        'content.hbs:1: this template is never compiled. Rename it to content.handlebars.',
      ],
      [add('content: Spice.tides.content'), 'tides.js:2: there is no content.handlebars.'],
      [{ 'row.handlebars': '', ...script('Spice.tide.row;') }, 'templates are in Spice.tides.'],
    ],
    [
      { 'print.css': '', ...script("nrc('/share/spice/tides/print.css');") },
      { 'tides.css': '@import "more.css";', 'more.css': '', 'tides.scss': '' },
      script('Spice.tides = { cache: {} }; f({ cache: Spice.tides.cache }); // Spice.tides.old'),
    ],
  ],
  ids: [
    [
      [
        { 'tides.css': '\n.zci--tides p {}', ...add("id: 'tide'") },
        `tides.css:2: the rules for .zci--tides never apply, as the answer's id is "tide". Write .zci--tide,`,
      ],
      [{ 'tides.css': '#zci-sea {}', ...add('data: {}') }, 'Write #zci-tides,'],
      [{ 'tides.css': '.zci--sea {}', ...script('Spice.render({});') }, 'Write .zci--tides,'],
      [{ 'tides.css': '.zci--tides {}', ...goodie("{ id: 'sea' }") }, 'Write .zci--sea,'],
    ],
    [
      { 'tides.css': '/* .zci--old */ .zci--sea.zci--answer, .zci--type--tiles {}', ...add("id: 'sea'") },
      { 'tides.css': '.zci--tides_high {}', ...add("id: 'tides_' + kind") },
      { 'tides.css': '.zci--row {}', 'a.handlebars': '<p class="zci--row">', ...add('') },
    ],
  ],
  options: [
    [
      [
        add("templates: { group: 'txt' }"),
        'tides.js:2: there is no template group "txt". Did you mean "text"?',
      ],
      [add("templates: { group: many ? 'media' : 'card' }"), 'Use one of: base,'],
      [add('normalise() {}'), 'Did you mean "normalize"?'],
      [add("templates: { variant: { tile: 'wide' } }"), 'Did you mean "variants"?'],
      [add("templates: { variants: { tileTitle: '3lines' } }"), 'Did you mean "3line"?'],
      [add("view: 'Grid'"), 'there is no view "Grid".'],
      [goodie("{ templates: { group: 'reslt' } }"), 'backend.js:4: there is no template group "reslt".'],
    ],
    [add("trump: true, nodes: [], data: { group: 'Aves', view: 'sea' }, templates: { group: 'result' }")],
  ],
  helpers: [
    [
      [
        { 'a.handlebars': '\n{{elipsis text 9}}' },
        'a.handlebars:2: there is no helper "elipsis". Did you mean "ellipsis"?',
      ],
      [{ 'a.handlebars': '{{#if a}}{{else}}{{#eahc list}}{{/eahc}}{{/if}}' }, 'Did you mean "each"?'],
      [{ 'a.handlebars': '{{#if (present a)}}{{/if}}' }, 'Add it with Spice.registerHelper.'],
      [
        { 'a.handlebars': '{{knot a}}', ...script("Spice.registerHelper('knots', f);") },
        'Did you mean "knots"?',
      ],
    ],
    [
      { 'a.handlebars': '{{field}} {{#list}}{{/list}} {{rv "a"}} {{{copyButton a}}}' },
      {
        'a.handlebars': '{{knots a}}',
        'more.js': 'Handlebars.registerHelper({ knots() {} });',
        ...script("import './more';"),
      },
      {
        'a.handlebars': '{{knots a}}',
        ...script('const all = { knots() {} }; Handlebars.registerHelper(all);'),
      },
    ],
  ],
  callbacks: [
    [
      [
        { 'tides.js': '\nfunction ddg_spcie_tides() {}' },
        'tides.js:2: this has ddg_spcie_tides, but the response goes to ddg_spice_tides.',
      ],
      [{ 'tides.js': 'export function ddgSpiceTides() {}' }, 'this has ddgSpiceTides'],
      [
        { 'tides.js': '// ddg_spice_tides\nexport default function () {}' },
        'which is not here. Add that function.',
      ],
      [
        { 'tides.js': `(() => {\n${CALLBACK} })();` },
        'tides.js:2: the response cannot reach ddg_spice_tides',
      ],
      [
        {
          ...script('function ddg_spice_mooon() {}'),
          ...backend({ alt_to: "{ moon: { to: 'https://api.example.org/' } }" }),
        },
        'goes to ddg_spice_moon.',
      ],
      [{ 'tides.js': 'DDH.tides.biuld = () => {};', ...goodie('{}') }, 'Did you mean "build"?'],
      [{ 'tides.js': 'DDH.sea.build = () => {};', ...goodie('{}') }, 'Write DDH.tides.build.'],
    ],
    [
      { 'tides.js': "export { ddg_spice_tides } from './main';", 'main.js': `export ${CALLBACK}` },
      { 'tides.js': '(function (env) { env.ddg_spice_tides = function () {}; })(this);' },
      { 'tides.js': 'window[`ddg_spice_${name}`] = () => {};' },
      { 'tides.js': 'const ddg_spice_tides = () => {};' },
    ],
  ],
};

describe.each(Object.entries(KINDS))('%s', (_, [slips, lookalikes]) => {
  test.each(slips.map(([files, warning]) => [warning, files]))('warns: %s', async (warning, files) => {
    expect(await slipsIn(files)).toEqual([expect.stringContaining(warning)]);
  });

  test.each(lookalikes)('is quiet for look-alike %#', async (files) => {
    expect(await slipsIn(files)).toEqual([]);
  });
});
