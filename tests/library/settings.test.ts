import { expect, onTestFinished, test } from 'vitest';
import { createService } from '../../src/node/server/service';
import { spice } from '../node/cli/support';
import { writeFolder } from '../plugin-folder';

async function start(options) {
  const service = await createService({ logger: false, ...options }, { asksNoUpstream: true });
  onTestFinished(() => service.close());
  return service;
}

test('a bare name is tried only with the setting', async () => {
  const statusOf = async (service, query) => (await service.trace(query))[0].status;
  const off = await start({ library: ['wikipedia'] });
  const on = await start({ library: ['wikipedia'], settings: { wikipedia: { names: true } } });
  expect(await statusOf(off, 'ada lovelace')).toBe('no trigger');
  expect(await statusOf(on, 'ada lovelace')).toBe('answered');
  expect(await statusOf(on, 'how to boil an egg')).toBe('no trigger');
});

test('a wrong name or shape is an error', async () => {
  const library = ['wikipedia'];
  await expect(start({ library, settings: { wikipdia: {} } })).rejects.toThrow(
    '"settings" names "wikipdia", but there is no such plugin. Did you mean "wikipedia"?',
  );
  await expect(start({ library, settings: { wikipedia: true } })).rejects.toThrow('must map plugins');
});

test('--set reaches the handle of that plugin alone', async () => {
  const backend = `export default { kind: 'goodie', triggers: { start: 'show' }, handle: ({ settings }) => 'got ' + Object.entries(settings).map(([name, value]) => name + ':' + typeof value) };`;
  const dir = writeFolder({ 'one/backend.mjs': backend, 'two/backend.mjs': backend });
  const { stdout } = await spice(dir, [
    'query',
    '--json',
    '--set',
    'one.a=true',
    '--set',
    'one.b=x',
    'show me',
  ]);
  expect(stdout).toContain('got a:boolean,b:string');
  expect(stdout).toContain('"got "');
});
