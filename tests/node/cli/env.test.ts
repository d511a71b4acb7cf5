import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readEnvFile } from '../../../src/node/server/env-file';
import { writeFolder } from '../../plugin-folder';
import { run, spice } from './support';

const env = (cwd, ...args) => spice(cwd, ['env', ...args]);
const read = (cwd, file) => readFileSync(join(cwd, file), 'utf8');

test('keeps keys in a file that Git ignores and only its owner reads', async () => {
  const cwd = writeFolder({ '.gitignore': 'node_modules' });
  await env(cwd, 'set', 'A_KEY', 'abc');
  await env(cwd, 'set', 'B_KEY=x=y');
  await spice(cwd, ['env', 'set', 'A_KEY'], { input: 'piped\n' });
  expect(read(cwd, '.env')).toBe('A_KEY=piped\nB_KEY=x=y\n');
  expect(read(cwd, '.gitignore')).toBe('node_modules\n.env\n');
  expect(statSync(join(cwd, '.env')).mode & 0o777).toBe(0o600);
  expect((await env(cwd, 'get', 'B_KEY')).stdout).toBe('x=y\n');
  expect((await env(cwd, 'list')).stdout).toBe('A_KEY\nB_KEY\n');
  await env(cwd, 'rm', 'A_KEY');
  expect(await env(cwd, 'get', 'A_KEY')).toMatchObject({ status: 1, stdout: '' });
  expect((await env(cwd, 'rm', 'constructor')).status).toBe(1);
});

test('keeps the other lines of a file from Windows, and closes it to others', async () => {
  const text = '\ufeff# Clés\r\nexport KEY=1\r\nKEY_2=é\r\nKEY=3\r\n';
  const cwd = writeFolder({ 'plugins/.env': Buffer.from(text, 'utf16le') });
  await env(cwd, 'set', 'KEY', 'new', '--dir', 'plugins');
  expect(read(cwd, 'plugins/.env')).toBe('# Clés\nexport KEY=new\nKEY_2=é\n');
  expect(statSync(join(cwd, 'plugins/.env')).mode & 0o777).toBe(0o600);
});

test('keeps comments in another code page byte for byte', async () => {
  const comment = Buffer.from('# cl\xe9s\n', 'latin1');
  const cwd = writeFolder({ '.env': comment, '.gitignore': comment });
  await env(cwd, 'set', 'KEY', 'voilà');
  const after = (text) => Buffer.concat([comment, Buffer.from(text)]);
  expect(readFileSync(join(cwd, '.env'))).toEqual(after("KEY='voilà'\n"));
  expect(readFileSync(join(cwd, '.gitignore'))).toEqual(after('.env\n'));
  expect((await env(cwd, 'get', 'KEY')).stdout).toBe('voilà\n');
});

test('the server reads back whatever was set', async () => {
  const cwd = writeFolder();
  const values = { A: ' a #b ', B: `it's "\\n" $HOME\\`, C: 'two\r\nlines', D: '“é”' };
  for (const [name, value] of Object.entries(values)) await env(cwd, 'set', name, value);
  expect(readEnvFile(join(cwd, '.env'))).toEqual(values);
});

test('leaves a faulty file as it is, and repeats no secret', async () => {
  const cwd = writeFolder({ '.env': 'A=1\nsecret\n' });
  const { status, stderr } = await env(cwd, 'set', 'B', '2');
  expect([status, stderr]).toEqual([
    1,
    'spice: .env:2: write this line as NAME=value, or start it with #.\n',
  ]);
  expect(read(cwd, '.env')).toBe('A=1\nsecret\n');
  expect(await env(cwd, 'set', 'MY KEY=secret')).toMatchObject({
    status: 2,
    stderr: expect.not.stringContaining('secret'),
  });
});

test('warns when Git already tracks the file', async () => {
  const cwd = writeFolder({ '.env': '' });
  await run(cwd, ['git', 'init']);
  await run(cwd, ['git', 'add', '--force', '.env']);
  expect((await env(cwd, 'set', 'A', '1')).stderr).toContain('git rm --cached .env');
});
