import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createService } from '../../src/node/server/service';
import { readLibrary } from '../../src/node/server/site/library';
import { ROOT, spice } from '../node/cli/support';
import { writeFolder } from '../plugin-folder';
import { libraryPage, PAGE } from './library-page';

let service;
const answering = async (query) =>
  (await service.answers(query, { lang: 'en-US', ip: '192.0.2.1' })).answers.map(({ name }) => name);

beforeAll(async () => {
  service = await createService({
    library: true,
    contact: 'you@example.org',
    logger: false,
    handleTimeout: 20_000,
  });
  return () => service.close();
});

test('the built library loads with no error or warning, in every language', () => {
  // A language's files are read when they are first needed.
  for (const { backend } of service.site.plugins.values())
    for (const wording of backend.wordings.values()) expect(wording.files).not.toEqual([]);
  expect([...service.site.errors, ...service.site.warnings]).toEqual([]);
});

test('with no contact, one warning names all the answers that want one', async () => {
  const { site, close } = await createService({ library: true, logger: false });
  await close();
  expect(site.warnings.map(({ error }) => error.message)).toEqual([
    expect.stringMatching(/crates, map, pypi, weather, wikidata, wikipedia.*--contact/),
  ]);
});

test.each(readLibrary().map(({ name, built }) => [name, built.about.queries]))(
  '%s alone answers its queries to try',
  async (name, queries) => {
    for (const query of queries) expect(await answering(query), query).toEqual([name]);
  },
);

test.each(['9/11', '50 cent', 'hash browns', 'weather channel', 'buy a house'])(
  '"%s" gets nothing',
  async (query) => {
    expect(await answering(query)).toEqual([]);
  },
);

test("every answer's cases pass", { timeout: 300_000 }, async () => {
  const { status, stdout } = await spice(writeFolder(), ['test', '--library']);
  expect(status, stdout).toBe(0);
  expect(stdout).not.toContain('no cases');
});

test('its page lists every answer as it is; `npm run docs` rewrites it', async () => {
  expect(readFileSync(ROOT + PAGE, 'utf8')).toBe(await libraryPage());
});
