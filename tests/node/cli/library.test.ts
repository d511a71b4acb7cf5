import { expect, test } from 'vitest';
import { choosePlugins } from '../../../src/node/server/site/choose';
import { writeFolder } from '../../plugin-folder';
import { backend, startServer } from '../server/support';
import { ROOT, spice } from './support';

const own = (name) => ({
  [`${name}/backend.js`]: backend({ triggers: { start: name } }, "handle: () => 'Mine'"),
});
const namesOf = (choice) => choosePlugins(choice).folders.map(({ name }) => name);

test('the library is chosen whole, offline or by name, beside plugins of your own', () => {
  const dir = writeFolder(own('tides'));
  expect(namesOf({ library: true })).toEqual(expect.arrayContaining(['calculator', 'weather']));
  expect(namesOf({ library: 'offline' })).toContain('calculator');
  expect(namesOf({ library: 'offline' })).not.toContain('weather');
  expect(namesOf({ dir: ROOT, library: 'offline' })).toEqual(namesOf({ library: 'offline' }));
  expect(namesOf({ dir, library: ['calculator'] })).toEqual(['tides', 'calculator']);
  expect(namesOf({ dir, library: true, only: ['tides', 'units'], without: ['units'] })).toEqual(['tides']);
});

test('a name that is no plugin is refused, with the nearest', () => {
  expect(namesOf({ library: 'offline', without: ['wikipedia'] })).toEqual(namesOf({ library: 'offline' }));
  expect(() => namesOf({ library: true, without: ['wether'] })).toThrow(
    /"without" names "wether".*Did you mean "weather"/,
  );
});

test('a plugin of your own wins over the library', async () => {
  const { ask } = await startServer(own('calculator'), { library: ['calculator'] });
  expect((await ask('calculator')).map(({ structuredAnswer }) => structuredAnswer.data.title)).toEqual([
    'Mine',
  ]);
});

test('spice library lists a query, the hosts and the licence of each answer', async () => {
  const { stdout } = await spice(writeFolder(), ['library']);
  expect(stdout).toMatch(/^dictionary +\S.* - +.*WordNet/m);
  expect(stdout).toMatch(/^wikipedia +\S.*wiki[mp]edia\.org/m);
});

test('a query right after --library is a query, in an empty folder', async () => {
  const { stdout } = await spice(writeFolder(), ['query', '--json', '--library', '7 times 8']);
  expect(JSON.parse(stdout).plugins.find(({ answer }) => answer).answer.data.title).toBe('56');
});
