import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ROOT, run } from '../node/cli/support';
import { freePort } from '../node/server/redis';
import { writeFiles, writeFolder } from '../plugin-folder';
import { succeed } from './commands';
import { buildImage } from './dockerfile';
import { LTS, newProject, NODES, plainAnswer, startServing } from './support';

const read = (file) => readFileSync(ROOT + file, 'utf8');
const exampleWith = (text) =>
  [...read('docs/deployment.md').matchAll(/^```\w+\n(.*?)^```$/gms)].find(([, code]) =>
    code.includes(text),
  )[1];

function has(program) {
  const isMissing = spawnSync(program, ['--version']).error;
  if (isMissing) process.stderr.write(`Skipping the test that needs ${program}: there is none on PATH.\n`);
  return !isMissing;
}

/** Root can start a process as the image's user, if that user may reach Node and the folder. Others are not root already. */
function asUser(uid, gid, cwd, env) {
  if (process.getuid() !== 0) return {};
  if (spawnSync('node', ['-e', 'fs.readdirSync(process.argv[1])', cwd], { uid, gid, env }).status === 0)
    return { uid, gid };
  process.stderr.write(`Skipping the change to user ${uid}, who cannot run Node in ${cwd}.\n`);
  return {};
}

const COMPOSE = `${ROOT}deploy/compose.yaml`;
const GLOSSARY = {
  'knots/source.json': '{}',
  'knots/knots.csv': 'term,definition\nbowline hitch,A loop that does not slip.\n',
};

test.skipIf(!process.env.NODE_LTS)('NODE_LTS is the Node of the image', async () => {
  expect(await succeed(ROOT, ['node', '--version'], NODES.at(-1).env)).toMatch(`v${LTS}.`);
});

test(
  "the Dockerfile's steps give a server that is healthy, needs no root and stops",
  { timeout: 900_000 },
  async () => {
    const node = NODES.at(-1).env;
    const image = await buildImage(ROOT, node);
    const [uid, gid] = image.USER.split(':').map(Number);
    expect(uid).toBeGreaterThan(0);

    const [cwd, home] = [join(image.root, image.workdir), writeFolder()];
    writeFiles(cwd, GLOSSARY);
    chmodSync(image.root, 0o755);
    chmodSync(home, 0o777);
    // Compose's settings, as they are where .env has only a contact.
    const composed = Object.entries(parse(read('deploy/compose.yaml')).services.spice.environment).map(
      ([name, value]) => [
        name,
        value.replace(/^\$\{\w+:\?.*\}$/, 'you@example.org').replace(/^\$\{\w+:-(.*)\}$/, '$1'),
      ],
    );
    const own = { SPICE_HOST: '127.0.0.1', SPICE_PORT: `${await freePort()}`, SPICE_PREFIX: '/spice/' };
    const env = {
      ...node,
      ...image.env,
      ...Object.fromEntries(composed),
      ...own,
      HOME: home,
      XDG_CACHE_HOME: undefined,
    };
    const command = [join(image.root, image.ENTRYPOINT[0]), ...image.CMD];
    const { stop } = await startServing(cwd, command, env, asUser(uid, gid, cwd, node));
    const url = `http://127.0.0.1:${own.SPICE_PORT}/spice`;

    expect(await plainAnswer(url, '5 km in miles')).toContain('3.10');
    expect(await plainAnswer(url, 'bowline hitch')).toContain('does not slip');
    expect((await run(cwd, image.HEALTHCHECK, { env })).status).toBe(0);
    expect((await run(cwd, image.HEALTHCHECK, { env: { ...env, SPICE_PREFIX: undefined } })).status).toBe(1);
    expect(await stop()).toBe(0);
    expect((await run(cwd, image.HEALTHCHECK, { env })).status).toBe(1);
  },
);

const hasCompose = has('docker-compose');

/** The services of a Compose project, with their variables and paths resolved. */
async function servicesOf(cwd, ...flags) {
  const command = ['docker-compose', ...flags, 'config', '--format', 'json'];
  return JSON.parse(await succeed(cwd, command, { SPICE_CONTACT: 'you@example.org' })).services;
}

function expectJoined(spice, searxng, settings) {
  const mounted = searxng.volumes.find(({ target }) => target === searxng.environment.PYTHONPATH).source;
  const [module] = Object.keys(settings.plugins)[0].split('.');
  expect(existsSync(join(mounted, module, '__init__.py'))).toBe(true);
  expect(existsSync(join(spice.build.context, spice.build.dockerfile))).toBe(true);
  expect(settings.spice.url).toBe(`http://spice:${/SPICE_PORT=(\d+)/.exec(read('Dockerfile'))[1]}`);
  expect(spice.networks).toEqual(searxng.networks);
  expect(spice.ports).toBeUndefined();
}

test.skipIf(!hasCompose)('the Compose file gives SearXNG the plugin, and the address of Spice', async () => {
  const { spice, searxng } = await servicesOf(writeFolder(), '--file', COMPOSE);
  const template = searxng.volumes.find(({ target }) => target.endsWith('/settings.template.yml')).source;
  expectJoined(spice, searxng, parse(readFileSync(template, 'utf8')));
});

test.skipIf(!hasCompose)("the documented override adds Spice to a SearXNG's own Compose file", async () => {
  const cwd = writeFolder({
    'docker-compose.yml': 'services: { core: { image: searxng, volumes: ["./core-config:/etc/searxng"] } }',
    'docker-compose.override.yml': exampleWith('extends:'),
  });
  await succeed(cwd, ['ln', '-s', ROOT, 'spice']);
  const { spice, core } = await servicesOf(cwd);
  expectJoined(spice, core, parse(exampleWith('SpicePlugin')));
  expect(core.volumes).toHaveLength(2);
});

test.skipIf(!has('systemd-analyze'))('the systemd unit is sound, and its command serves', async () => {
  const project = newProject({ 'spice.config.yaml': exampleWith('library: true') });
  const shipped = readFileSync(join(project, 'node_modules/spice-runtime/deploy/spice.service'), 'utf8');
  const unit = shipped
    .replace(/^ExecStart=\/srv\/spice(\S+)/m, `ExecStart="${project}$1"`)
    .replace('=/srv/spice', `=${project}`);
  const file = join(writeFolder(), 'spice.service');
  writeFileSync(file, unit);
  // It exits with 0 after a key that it does not know, and may also speak of the machine's own units.
  const { status, stderr } = await run(project, ['systemd-analyze', 'verify', file]);
  expect(stderr).not.toContain('spice.service');
  expect(status).toBe(0);

  const command = ['sh', '-c', /^ExecStart=(.*)/m.exec(unit)[1]];
  const { url } = await startServing(project, command, { SPICE_PORT: '0', SPICE_ONLY: 'calculator' });
  expect(await plainAnswer(`${new URL(url).origin}/spice`, '7 times 8')).toContain('56');
});
