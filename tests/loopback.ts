import { once } from 'node:events';
import { createServer } from 'node:http';

/** Starts an HTTP server on a free loopback port. The caller stops it. */
export async function startLoopback(listener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  return { host, url: `http://${host}`, stop: () => server.close().closeAllConnections() };
}
