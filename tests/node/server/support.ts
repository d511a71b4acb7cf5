import { once } from 'node:events';
import { request } from 'node:http';
import { onTestFinished, vi } from 'vitest';
import { createApp } from '../../../src/node/server/http/app';
import { createService } from '../../../src/node/server/service';
import { writeFolder } from '../../plugin-folder';
import { startLoopback } from '../../loopback';

// A proxy that the machine names must not get the tests' requests.
for (const name of Object.keys(process.env)) if (/^(https?|no)_proxy$/i.test(name)) delete process.env[name];

/** The source of a back end with these attributes, and `more` as written. */
export const backend = (attributes, more = '') =>
  `export default { ...${JSON.stringify(attributes)}, ${more} };`;

/** A loopback server that stops when the test ends. */
export async function listen(listener) {
  const server = await startLoopback(listener);
  onTestFinished(server.stop);
  return server;
}

/** Makes an upstream answer with this. */
export const sending =
  (body, headers = {}, status = 200) =>
  (_, response) =>
    response.writeHead(status, headers).end(body);

/** A loopback upstream that records its requests. Set `respond` to change what it does. */
export async function startUpstream(respond = (_request, response) => response.end('{"ok":true}')) {
  const requests = [];
  const upstream = {
    requests,
    respond,
    ...(await listen(async (incoming, response) => {
      const body = Buffer.concat(await incoming.toArray()).toString();
      requests.push({ url: incoming.url, method: incoming.method, headers: incoming.headers, body });
      upstream.respond(incoming, response);
    })),
  };
  return upstream;
}

/** Sends the path as it is written, where `fetch` would tidy it. */
export async function get(origin, path, headers = {}, method = 'GET') {
  const [response] = await once(request(origin, { path, headers, method, agent: false }).end(), 'response');
  const bytes = Buffer.concat(await response.toArray());
  const text = bytes.toString();
  return {
    status: response.statusCode,
    headers: response.headers,
    bytes,
    text,
    json: () => JSON.parse(text),
  };
}

export function makeLogger() {
  const lines = [];
  const write = (level) => (fields, message) => lines.push(JSON.stringify({ level, ...fields, message }));
  return { info: write('info'), warn: write('warn'), error: write('error'), text: () => lines.join('\n') };
}

/** A listening server for a folder with these files. */
export async function startServer(files, options = {}, hooks = {}) {
  const [dir, logger] = [writeFolder(files), makeLogger()];
  const service = await createService({ dir, logger, env: {}, ...options }, hooks);
  const app = createApp(service);
  onTestFinished(() => app.close());
  const url = await app.listen({ port: 0, host: '127.0.0.1' });
  const ask = async (query, more = '', headers = {}) =>
    (await get(url, `/answers?q=${encodeURIComponent(query)}${more}`, headers)).json().answers;
  return { dir, url, app, service, ask, log: logger.text, get: (path, headers?) => get(url, path, headers) };
}

/** A server with one endpoint, `/js/spice/seeds/`, whose `to` is a path on a new upstream. */
export async function startProxy({ to = '/?q=$1', more = '', ...attributes } = {}, options = {}, hooks = {}) {
  const upstream = await startUpstream();
  const source = backend({ to: upstream.url + to, wrap_jsonp_callback: true, ...attributes }, more);
  const files = { 'seeds/backend.js': source };
  const server = await startServer(files, options, hooks);
  return {
    ...server,
    files,
    upstream,
    call: (args = 'x', headers = {}) => server.get(`/js/spice/seeds/${args}`, headers),
  };
}

/** Moves `Date` on, for the rest of the test. Timers stay real. */
export function passMinutes(minutes) {
  const now = Date.now() + minutes * 60_000;
  vi.useFakeTimers({ toFake: ['Date'] });
  vi.setSystemTime(now);
  onTestFinished(() => void vi.useRealTimers());
}
