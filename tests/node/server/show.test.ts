import { expect, test } from 'vitest';
import { startServer, startUpstream } from './support';

const spice = (name, api, members) => `import { result } from 'spice-runtime/kit';
export default {
  triggers: { any: '${name}' },
  to: '${api}/${name}/$1',
  handle: ({ remainder }) => [remainder, { asked: { port: remainder.toUpperCase() } }],
  ${members}
};`;

const TIDES = `show: ({ path }, { asked, remainder }) => result('Tides',
  { title: asked.port, subtitle: [remainder, path], facts: [{ label: 'High', value: '<b>14:05</b>' }] }, {},
  { sourceName: 'Harbour', sourceUrl: 'https://tides.example/' })`;

/** The API tells the path that it was asked for. It fails for "down", and never answers "slow". */
async function start(plugins, options = {}) {
  const api = await startUpstream(({ url }, response) => {
    if (url.includes('slow')) return;
    response.writeHead(url.includes('down') ? 503 : 200).end(JSON.stringify({ path: url, key: 'private' }));
  });
  const files = Object.entries(plugins).map(([name, members]) => [
    `${name}/backend.js`,
    spice(name, api.url, members.replaceAll('API', api.url)),
  ]);
  const server = await startServer(Object.fromEntries(files), options);
  const plain = async (query, more = '') =>
    (await server.get(`/answers/plain?q=${encodeURIComponent(query)}${more}`)).json().answers;
  return { ...server, api, plain };
}

test('/answers/plain gives what show made of the reply, by GET, form and JSON', async () => {
  const { plain, url, api } = await start({ tides: TIDES });
  const answers = [
    {
      name: 'tides',
      title: 'Tides',
      text: 'DOVER\ndover · /tides/dover\nHigh: <b>14:05</b>',
      url: 'https://tides.example/',
      source: 'Harbour',
    },
  ];
  const post = (body, headers = {}) => fetch(`${url}/answers/plain`, { method: 'POST', body, headers });
  const json = { 'content-type': 'application/json' };
  expect(await plain('tides dover')).toEqual(answers);
  expect(await (await post(new URLSearchParams({ q: 'tides dover' }))).json()).toEqual({ answers });
  expect(await (await post('{"q":"tides dover"}', json)).json()).toEqual({ answers });
  expect(api.requests).toHaveLength(1);
  expect((await post('{"q":', json)).status).toBe(400);
  expect(await plain('garden chairs')).toEqual([]);
  expect(await plain('tides down')).toEqual([]);
});

test('finished HTML asks no API without wait, and has what is ready within it', async () => {
  const { get, api } = await start({ tides: TIDES });
  expect((await get('/answers.html?q=tides+dover')).status).toBe(204);
  expect((await get('/answers?q=tides+dover')).json().answers).toMatchObject([
    { call: '/js/spice/tides/dover' },
  ]);
  expect(api.requests).toEqual([]);
  expect((await get('/answers.html?q=tides+dover&wait=9000')).text).toContain('DOVER');
  expect((await get('/answers.html?q=tides+slow&wait=50')).status).toBe(204);
  expect((await get('/answers.html?q=tides+dover&wait=soon')).json().error).toContain('milliseconds');
});

test("only show's result reaches the loader, drawn if it has no runtime", async () => {
  const { get } = await start({ tides: TIDES });
  const { text } = await get('/answers/stream?q=tides+dover&base=');
  const [head, line] = text
    .trim()
    .split('\n')
    .map((one) => JSON.parse(one));
  expect(head.answers).toMatchObject([{ name: 'tides', shows: true }]);
  expect(JSON.parse(line.body).structuredAnswer.data.title).toBe('DOVER');
  expect(JSON.stringify(line.drawn.bar)).toContain('DOVER');
  expect(text).not.toContain('private');
});

test('with show and no callback an endpoint has no route, unless it asks for one', async () => {
  const others = `alt_to: { shut: { to: 'API/shut/$1' }, open: { to: 'API/open/$1', public_route: true } }`;
  const { get } = await start({ tides: `${TIDES}, wrap_jsonp_callback: true, ${others}` });
  const statuses = ['tides', 'shut', 'open'].map(async (name) => (await get(`/js/spice/${name}/x`)).status);
  expect(await Promise.all(statuses)).toEqual([404, 404, 200]);
});

test("show calls the plugin's other endpoints through the cache, and hears of a failure by getting nothing", async () => {
  const { plain, api } = await start({
    tides: `alt_to: { ports: { to: 'API/ports/$1', wrap_jsonp_callback: true } },
      show: async (_, { call, remainder }) => {
        const [port, lost] = await Promise.all([call('ports', 'a b'), call('ports', 'down')]);
        return remainder + ' ' + port.path + ' ' + lost;
      }`,
  });
  expect((await plain('tides rye'))[0].text).toBe('rye /ports/a%20b undefined');
  await plain('tides deal');
  expect(api.requests.filter(({ url }) => url.startsWith('/ports/a'))).toHaveLength(1);
});

test.for([
  [`show() { throw new Error('no dover here') }`, /"line":6.*no \[query\] here/],
  ['show: () => new Promise(() => {})', /show did not finish within 100 ms/],
  [`show: (_, { call }) => call('tides', 'x')`, /no endpoint of this plugin. Add it to alt_to/],
  [`async show(_, { call }) { for (;;) await call('wind', 'x') }`, /over 20 calls/],
  ['show: () => ({ title: 1 })', /show returned an object whose/],
])('%s costs only its own answer', async ([show, logged]) => {
  const { plain, log } = await start({ tides: TIDES, wind: show }, { handleTimeout: 100 });
  expect((await plain('wind tides dover')).map(({ name }) => name)).toEqual(['tides']);
  expect(log()).toMatch(logged);
});

test("a Spice's handle may give a result of its own, and then nothing is fetched", async () => {
  const { plain, api } = await start({
    tides: `${TIDES}, handle: () => result('Tides', { title: 'Which port?' })`,
  });
  expect(await plain('tides')).toMatchObject([{ text: 'Which port?' }]);
  expect(api.requests).toEqual([]);
});

test("plain text keeps a subtitle's spaces, and a credit that is in moreText", async () => {
  const links =
    "[{ text: 'Harbour', href: 'https://tides.example/' }, { text: 'CC BY', href: 'https://cc.example/' }]";
  const { plain } = await start({
    tides: `show: (_, { remainder }) => result('Tides', { subtitle: remainder }, { moreText: ${links} })`,
  });
  expect(await plain('tides St  Ives')).toMatchObject([
    { text: 'St  Ives', url: 'https://tides.example/', source: 'Harbour, CC BY' },
  ]);
});
