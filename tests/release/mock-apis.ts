// The library's APIs, on loopback. A server reaches them as it would an operator's outgoing proxy, so it runs unchanged.
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { join } from 'node:path';
import { defaultUrl } from 'registry-url';
import { writeFolder } from '../plugin-folder';
import { readJson, V2 } from './releases';

const HOUR = 3_600_000;
const HOSTS = {
  'api.frankfurter.dev': 'currency',
  'api.met.no': 'weather',
  'crates.io': 'crates',
  'nominatim.openstreetmap.org': 'map',
  'pypi.org': 'pypi',
  [new URL(defaultUrl).host]: 'npm',
  '*.wikipedia.org': 'wikipedia',
};

export const hasOpenssl = !spawnSync('openssl', ['version']).error;

/** The samples, with their dates moved to the present: an old forecast is no answer. */
function readReplies() {
  const replies = Object.fromEntries(
    Object.values(HOSTS).map((api) => [api, readJson(`${V2}/api/${api}.json`)]),
  );
  const steps = replies.weather.properties.timeseries;
  const shift = Math.floor(Date.now() / HOUR) * HOUR - Date.parse(steps[0].time);
  for (const step of steps) step.time = new Date(Date.parse(step.time) + shift).toISOString();
  for (const row of replies.currency) row.date = new Date().toISOString().slice(0, 10);
  return replies;
}

function makeCertificate() {
  const dir = writeFolder();
  const names = Object.keys(HOSTS).map((host) => `DNS:${host}`);
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=mock -keyout key -out cert';
  execFileSync('openssl', [...request.split(' '), '-addext', `subjectAltName=${names}`], {
    cwd: dir,
    stdio: 'ignore',
  });
  const file = join(dir, 'cert');
  return { file, cert: readFileSync(file), key: readFileSync(join(dir, 'key')) };
}

/** Give a server `env`, and all that it asks of any host ends here. `asked` has the URLs. The caller stops it. */
export async function startMockApis() {
  const [replies, asked, { file, cert, key }] = [readReplies(), [], makeCertificate()];
  const apis = createTlsServer({ cert, key }, ({ headers: { host }, url }, response) => {
    asked.push(`https://${host}${url}`);
    const reply = replies[HOSTS[host] ?? HOSTS[host.replace(/^[^.]+/, '*')]];
    response.writeHead(200, { 'content-type': 'application/json', connection: 'close' });
    response.end(JSON.stringify(reply));
  });
  const proxy = createServer((_, response) => response.writeHead(502).end());
  proxy.on('connect', (_, socket) => {
    socket.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n');
    apis.emit('connection', socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${proxy.address().port}`;
  return {
    replies,
    asked,
    env: { http_proxy: url, https_proxy: url, no_proxy: '', NO_PROXY: '', NODE_EXTRA_CA_CERTS: file },
    stop: () => proxy.close(),
  };
}
