import { execFile, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

/** Debian keeps the server's programs off PATH. */
const DEBIAN = '/usr/lib/postgresql';
const debianFolders = existsSync(DEBIAN)
  ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin'))
  : [];
const bin = [...debianFolders, ...process.env.PATH.split(delimiter)].find((dir) =>
  existsSync(join(dir, 'initdb')),
);

export const hasOpenSsl = !spawnSync('openssl', ['version']).error;
export const hasPostgres = Boolean(bin);
if (!hasPostgres)
  process.stderr.write('Skipping what needs PostgreSQL: install postgresql, or put initdb on PATH.\n');

/** PostgreSQL refuses to run as root. */
function ordinaryUser() {
  if (process.getuid?.() !== 0) return {};
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: idOf('-u'), gid: idOf('-g') };
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A PostgreSQL of the caller's own, on loopback: an empty one, or a streaming replica of `primary`. */
export async function startPostgres(primary?) {
  const [user, port, dir] = [
    ordinaryUser(),
    await freePort(),
    mkdtempSync(join(tmpdir(), 'spice-postgres-')),
  ];
  if (user.uid) chownSync(dir, user.uid, user.gid);
  const options = { ...user, cwd: dir };
  const run = (program, args) =>
    promisify(execFile)(join(bin, program), ['-D', dir, '--no-sync', ...args], options);
  if (primary) await run('pg_basebackup', ['-d', primary.url, '--write-recovery-conf', '--checkpoint=fast']);
  else await run('initdb', ['--username=spice', '--auth=trust', '--encoding=UTF8', '--no-locale']);

  let running;
  async function start() {
    const args = ['-D', dir, '-p', `${port}`, '-h', '127.0.0.1', '-k', '', '-c', 'fsync=off'];
    const child = spawn(join(bin, 'postgres'), args, options);
    running = { child, exited: once(child, 'exit') };
    await new Promise((resolve, reject) => {
      let output = '';
      child.stderr.on('data', (chunk) => /ready to accept/.test((output += chunk)) && resolve(undefined));
      running.exited.then(() => reject(new Error(`postgres ended:\n${output}`)));
    });
  }
  async function stop() {
    running.child.kill('SIGINT');
    await running.exited;
  }
  await start();
  return {
    url: `postgres://spice@127.0.0.1:${port}/postgres`,
    start,
    stop,
    /** Restarts it with TLS, and gives the file of the certificate, which is its own authority. */
    async secure() {
      const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost';
      execFileSync('openssl', `${request} -keyout server.key -out server.crt`.split(' '), {
        ...options,
        stdio: 'ignore',
      });
      appendFileSync(join(dir, 'postgresql.conf'), 'ssl = on\n');
      await stop();
      await start();
      return join(dir, 'server.crt');
    },
    async remove() {
      await stop();
      rmSync(dir, { recursive: true, force: true });
    },
  };
}
