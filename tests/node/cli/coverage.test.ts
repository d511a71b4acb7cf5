import { expect, test } from 'vitest';
import { writeFolder } from '../../plugin-folder';
import { spice } from './support';

const goodie = (word) =>
  `export default { triggers: { start: '${word}' }, handle: ({ remainder }) => remainder };`;
const LINES = [
  '1:shout café',
  '2:garden chairs',
  '',
  '{"level":30}',
  '{"query":"whisper b"}',
  ...'cdefgh'.split('').map((one) => `shout ${one}`),
];

test('counts answers by plugin, and samples them by the seed, however the file was saved', async () => {
  const text = LINES.join('\r\n');
  const cwd = writeFolder({
    'shout/backend.js': goodie('shout'),
    'whisper/backend.js': goodie('whisper'),
    'latin.txt': Buffer.from(text, 'latin1'),
    'wide.txt': Buffer.from(`\ufeff${text}`, 'utf16le'),
  });
  const report = async (...args) =>
    JSON.parse((await spice(cwd, ['coverage', '--json', '--strip', '^\\d+:', ...args])).stdout);
  const [all, some, other] = await Promise.all([
    report('latin.txt'),
    report('wide.txt', '--sample', '3'),
    report('wide.txt', '--sample', '3', '--seed', '2'),
  ]);
  expect(all).toMatchObject({ queries: 9, answered: 8, byPlugin: { shout: 7, whisper: 1 } });
  expect(all.sample).toContainEqual({ query: 'shout café', name: 'shout', answer: 'café' });
  expect(some.sample).toEqual(all.sample.slice(0, 3));
  expect(other.sample).not.toEqual(some.sample);
  expect((await spice(cwd, ['coverage', 'none.txt'])).stderr).toContain('none.txt is no file');
});
