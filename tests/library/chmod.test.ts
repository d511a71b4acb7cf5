import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('chmod');

test.each([
  ['chmod 755', 'rwxr-xr-x'],
  ['sudo chmod -R 0640 ./logs', 'rw-r-----'],
  ['what does chmod 777 mean?', 'rwxrwxrwx'],
  ['644 permissions', 'rw-r--r--'],
  ['chmod 4755', 'rwsr-xr-x'],
  ['chmod 2644', 'rw-r-Sr--'],
  ['drwxrwxrwt', '1777'],
  ['-rw-r--r--@', '644'],
  ['rwSr--r-- in octal', '4644'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  'chmod',
  'chmod 888',
  'chmod 77777',
  'chmod +x',
  'chmod 777 not working',
  '403 permission',
  'permission denied',
  '755',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});
