import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import type { Request, Route } from 'playwright-core';
import { CALL_ROOT, callbackName, byLongestPrefix, withoutSearch } from '../server/call-path';
import { askInScene, type Scene } from '../server/site/scene';
import { declaredCall } from '../server/site/plan';
import { findAsset } from '../server/site/assets';

/** No server is there: every request is answered before it leaves the browser. */
export const ORIGIN = 'http://spice.localhost';

/** This code runs from `dist`, beside the browser files. */
const DIST = dirname(fileURLToPath(import.meta.url));

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Spice test</title>
<style>:root { color-scheme: light dark } body { margin: 0; font-family: system-ui, sans-serif }</style>
<link rel="stylesheet" href="/dist/spice.css">
<main><div id="spice-answerbar"></div></main>
<script src="/dist/spice.js"></script>`;

type Reply = Parameters<Route['fulfill']>[0];

const text = (type: string, body: string): Reply => ({ contentType: `${type}; charset=utf-8`, body });

/** With no back end to say so, a call has a callback if the page defines one that is named after its path. */
async function guessCallback(path: string, request: Request): Promise<string | undefined> {
  if (request.resourceType() === 'xhr') return undefined;
  const segments = unescape(path.slice(CALL_ROOT.length)).split('/');
  const names = segments.map((_, at) => callbackName(segments.slice(0, at + 1).join('/')));
  return request.frame().evaluate((all) => all.findLast((name) => name in globalThis), names);
}

/** The response to a call: a main call's own, else that of the longest prefix. */
export function responseTo({ calls, responses }: Scene, path: string): unknown {
  const plain = unescape(path);
  const main = [...calls.keys()].find((call) => unescape(withoutSearch(call)) === plain);
  if (main) return calls.get(main);
  return byLongestPrefix(responses, path);
}

/** Replies as the proxy would. A call with no response is one whose upstream failed. */
async function replyToCall(scene: Scene, path: string, request: Request): Promise<Reply> {
  const json: string | undefined = JSON.stringify(responseTo(scene, path));
  const caller = new URL(request.url()).searchParams.get('plugin') ?? undefined;
  const { callback } = declaredCall(scene.site, path, caller) ?? {
    callback: await guessCallback(path, request),
  };
  if (callback) return text('text/javascript', `${callback}(${json ?? ''});`);
  return json ? text('application/json', json) : { status: 502, json: { error: 'There is no sample.' } };
}

function assetAt(site: Scene['site'], path: string): string | undefined {
  const inside = path.replace(/^\/share\/(spice|goodie)\//, '');
  for (const { folder } of site.plugins.values()) {
    const asset = folder.assets.find((name) => inside === `${folder.path}/${name}`);
    if (asset) return join(folder.dir, asset);
  }
  return undefined;
}

function replyWithFile({ site }: Scene, path: string): Reply {
  for (const { folder, compiled } of site.plugins.values()) {
    if (compiled && path === `/${folder.name}.js`) return text('text/javascript', compiled.script);
    if (compiled && path === `/${folder.name}.css`) return text('text/css', compiled.stylesheet ?? '');
  }
  const asset = findAsset(path, (candidate) => assetAt(site, candidate));
  if (asset) return { path: asset };
  const file = /^\/dist((\/\w[\w.-]*)+)$/.exec(path)?.[1];
  return file && existsSync(join(DIST, file)) ? { path: join(DIST, file) } : { status: 404 };
}

/** Answers a request of the test page as the server would, and refuses those for any other host. */
export async function serveScene(scene: Scene, route: Route): Promise<void> {
  const { origin, pathname } = new URL(route.request().url());
  if (origin !== ORIGIN) return route.abort('blockedbyclient');
  if (pathname === '/') return route.fulfill(text('text/html', PAGE));
  if (pathname === '/answers') return route.fulfill({ json: { answers: scene.answers } });
  if (pathname === '/answers.json') {
    const fields = new URLSearchParams(route.request().postData() ?? '');
    const answers = await askInScene(scene, fields.get('only') ?? '', fields.get('q') ?? '');
    return route.fulfill({ json: { answers } });
  }
  if (pathname.startsWith(CALL_ROOT))
    return route.fulfill(await replyToCall(scene, pathname, route.request()));
  return route.fulfill(replyWithFile(scene, unescape(pathname)));
}
