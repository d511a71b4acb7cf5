// Settings, plugin packages and --origins, from the tarball.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../node/cli/support';
import { writeFiles, writeFolder } from '../plugin-folder';
import { npmInstall, npx, succeed } from './commands';
import { newProject, operator, plainAnswer, startServing } from './support';

const SPICE = [process.execPath, join(operator, 'node_modules/spice-runtime/dist/cli.js')];
const serve = async (cwd, args, env?) =>
  (await startServing(cwd, [...SPICE, 'serve', '--port', '0', ...args], env)).url;

test("the manual's file starts a server, names a schema that is shipped, and gives way to a variable", async () => {
  const manual = readFileSync(join(operator, 'node_modules/spice-runtime/docs/configuration.md'), 'utf8');
  const file = /```yaml\n([^`]+)/.exec(manual)[1];
  const schema = JSON.parse(readFileSync(join(operator, /\$schema=(\S+)/.exec(file)[1]), 'utf8'));
  expect(schema.properties).toHaveProperty('origins');

  const cwd = writeFolder({ 'spice.config.yaml': file });
  const url = await serve(cwd, [], { SPICE_LIBRARY: 'calculator,map,wikipedia', SPICE_PORT: '1' });
  expect((await (await fetch(`${url}/healthz`)).json()).plugins).toBe(2);
  expect(await plainAnswer(url, 'sieben mal acht')).toContain('56');

  writeFiles(cwd, { 'spice.config.yaml': file.replace('library', 'libary') });
  expect(manual).toContain((await run(cwd, [...SPICE, 'serve'])).stderr);
});

test('--origins lets only those pages read', async () => {
  const url = await serve(writeFolder(), ['--library', 'coin', '--origins', 'https://search.example.org']);
  const from = (origin) => fetch(`${url}/answers?q=flip+a+coin`, { headers: { origin } });
  const { headers } = await from('https://search.example.org');
  expect(headers.get('access-control-allow-origin')).toBe('https://search.example.org');
  expect((await from('https://other.example')).status).toBe(403);
});

test('new packages are packed, installed and served, one as source and one compiled', async () => {
  const project = newProject();
  await npx(project, 'spice new Loud --mount --package');
  await npx(project, 'spice new Louder --mount --package');
  await npx(project, 'spice build --package spice-louder');
  for (const name of ['spice-loud', 'spice-louder']) {
    await succeed(project, ['npm', 'pack', `./${name}`]);
    rmSync(join(project, name), { recursive: true });
  }
  await npmInstall(project, ['./spice-loud-0.1.0.tgz', './spice-louder-0.1.0.tgz']);
  expect(existsSync(join(project, 'node_modules/spice-louder/dist/spice-package.json'))).toBe(true);

  const url = await serve(project, ['--plugins', 'spice-loud,spice-louder']);
  for (const name of ['loud', 'louder']) {
    expect(await plainAnswer(url, `${name} ahoy`)).toContain('AHOY');
    expect(await (await fetch(`${url}/${name}.js`)).text()).toContain('mount');
  }
});

test('a copy of every library answer is served from a folder where nothing is installed', async () => {
  const cwd = writeFolder();
  const listed = JSON.parse(await succeed(cwd, [...SPICE, 'library', '--json']));
  await succeed(cwd, [...SPICE, 'library', 'copy', ...listed.map(({ name }) => name)]);
  const url = await serve(cwd, ['--handle-timeout', '60000']);
  expect(await (await fetch(`${url}/healthz`)).json()).toMatchObject({ plugins: listed.length, errors: 0 });
  for (const { name, queries } of listed) {
    const reply = await fetch(`${url}/answers?${new URLSearchParams({ q: queries[0] })}`);
    expect((await reply.json()).answers.map((answer) => answer.name)).toContain(name);
  }
});
