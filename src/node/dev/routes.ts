import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { CALL_ROOT, withoutSearch } from '../server/call-path';
import { typeOf } from '../server/http/files';
import { inPackage } from '../package-root';
import { readCatalog } from './catalog';
import { describeExample } from './example';
import { describeError, describeFrames, problemLine } from './problems';
import type { Catalog } from '../../shared/gallery-protocol';
import type { Workspace } from './workspace';
import { searchOf } from '../server/http/request';

const PAGE_FILE = /^(\/\w[\w.-]*)+$/;
const RECONNECT_MS = 1000;

const notFound = (reply: FastifyReply, error: string) => reply.code(404).send({ error });

/** `dist/dev` is the page. `dist/gallery` adds the playground, and only a checkout has it. */
function findPageFile(path: string): string | undefined {
  const folders = PAGE_FILE.test(path) ? ['dev', 'gallery'] : [];
  return folders.map((folder) => inPackage('dist', folder, path)).find(existsSync);
}

async function sendPageFile(path: string, reply: FastifyReply) {
  const file = findPageFile(path);
  const bytes = file && (await readFile(file).catch(() => undefined));
  if (!file || !bytes) return notFound(reply, 'There is no such file. In a checkout, run npm run build.');
  return reply.type(typeOf(file)).send(bytes);
}

/** Tells each open page the revision, at once and after every edit. */
function addEvents(app: FastifyInstance, workspace: Workspace): void {
  const pages = new Set<ServerResponse>();
  const tell = (page: ServerResponse) =>
    page.write(`retry: ${RECONNECT_MS}\ndata: ${workspace.revision}\n\n`);
  workspace.on('change', () => pages.forEach(tell));
  app.get('/_gallery/events', { exposeHeadRoute: false }, (_, reply) => {
    const page = reply.hijack().raw;
    page.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    pages.add(page.on('close', () => pages.delete(page)));
    tell(page);
  });
  app.addHook('preClose', async () => pages.forEach((page) => page.destroy()));
}

/** Adds the results page, and what it asks the server. */
export function addDevRoutes(app: FastifyInstance, workspace: Workspace): void {
  const { dir, journal, service, mode } = workspace;
  app.addHook('onSend', async (request, reply) => {
    const path = withoutSearch(request.url);
    const state = reply.getHeader('spice-cache');
    if (state === 'hit' || state === 'stale') journal.noteCached(path, state);
    if (path.startsWith(CALL_ROOT) || !reply.hasHeader('cache-control'))
      reply.header('cache-control', 'no-store');
  });
  addEvents(app, workspace);

  app.get('/', (_, reply) => sendPageFile('/index.html', reply));
  app.get('/preview.html', (_, reply) => sendPageFile('/preview.html', reply));
  app.get('/_gallery/*', (request, reply) => sendPageFile(withoutSearch(request.url), reply));

  app.get('/_gallery/catalog.json', (): Catalog => {
    const { examples, problems } = workspace.survey();
    const hasPlayground = findPageFile('/preview.html') !== undefined;
    return { examples, hasPlayground, server: { mode, revision: workspace.revision, problems } };
  });
  app.get<{ Params: { file: string } }>('/_gallery/examples/:file', async ({ params }, reply) => {
    const entry = readCatalog(service.options).entries.find(
      ({ listing }) => `${listing.slug}.json` === params.file,
    );
    if (!entry) return notFound(reply, 'There is no such example.');
    return describeExample(dir, service.site, entry).catch((error) =>
      reply.code(500).send({ error: problemLine(describeError(dir, service.site, error)) }),
    );
  });
  app.get('/_gallery/verdicts', (request, reply) => {
    const query = searchOf(request).get('q')?.trim() ?? '';
    return journal.verdicts.get(query) ?? notFound(reply, 'Nobody has asked that lately.');
  });
  app.get('/_gallery/call', (request, reply) => {
    const path = searchOf(request).get('path') ?? '';
    return journal.calls.get(path) ?? notFound(reply, 'That call has not reached an upstream lately.');
  });
  app.get('/_gallery/place', (request) => describeFrames(dir, service.site, searchOf(request).getAll('at')));
}
