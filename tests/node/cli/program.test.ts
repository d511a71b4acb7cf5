import { expect, test } from 'vitest';
import { version } from '../../../package.json';
import { writeFolder } from '../../plugin-folder';
import { spice } from './support';

test('prints its version', async () => {
  expect(await spice('.', ['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test.each(['', 'new', 'dev', 'query', 'test', 'env', 'build', 'serve'])(
  'spice %s --help has an example',
  async (name) => {
    const { status, stdout } = await spice('.', [name, '--help'].filter(Boolean));
    expect([status, stdout]).toEqual([0, expect.stringMatching(new RegExp(`Examples?:\n  spice ${name}`))]);
  },
);

test.each([
  [[], 2, 'Usage: spice'],
  [['tets'], 2, 'Did you mean test?'],
  [['env', 'get'], 2, 'spice env get --help'],
  [['new', 'Tides', '--group', 'tiles'], 2, 'Allowed choices are text, base'],
  [['new'], 2, 'give the plugin a name'],
  [['query', 'tides'], 1, 'No plugin in this folder has a back end'],
  [['test'], 1, 'No plugins in this folder.'],
  [['test', '--dir', 'nowhere'], 1, 'nowhere: there is no such folder'],
])('spice %j exits with %i', async (args, status, message) => {
  expect(await spice(writeFolder(), args)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
