import { createApp } from '../../src/node/server/http/app';
import { createService } from '../../src/node/server/service';
import { casesOf, EXAMPLES, plugins } from './examples';
import { startLoopback } from '../loopback';

const NONCE = 'c3BpY2U';

export const POLICIES = { self: `script-src 'self'`, nonce: `script-src 'nonce-${NONCE}'` };

const resultsPage = (policy) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Results</title>
<div id="spice-answerbar"></div>
<p id="results">The first result</p>
<script src="/dist/embed.js" ${policy === 'nonce' ? `nonce="${NONCE}"` : ''}></script>`;

/** What the proxy would reply to a call if the API sent the first case's sample. */
function sampleFor(path) {
  const name = path.split('/')[3];
  for (const plugin of plugins) {
    const [{ call, response, responses }] = casesOf(plugin);
    const prefix = Object.keys(responses).find((each) => path.startsWith(each));
    if (path !== call && !prefix) continue;
    const json = JSON.stringify(prefix ? responses[prefix] : response);
    return name === plugin ? `ddg_spice_${plugin}(${json});` : json;
  }
  // Another plugin's case may share the query, and so the call.
  return `ddg_spice_${name}();`;
}

/** A results page on loopback. Spice's own server picks and serves the plugins; only the APIs are samples. */
export async function startHost() {
  // The server itself makes the calls of `show`.
  const wrapUpstream =
    () =>
    async ({ endpoint }) => ({ status: 200, data: casesOf(endpoint.plugin)[0].response });
  const hooks = { wrapUpstream, asksNoUpstream: true };
  const spice = createApp(await createService({ dir: EXAMPLES, logger: false, rateLimit: 0 }, hooks));
  await spice.ready();
  const server = await startLoopback((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    if (pathname.startsWith('/js/spice/')) return response.end(sampleFor(pathname));
    if (pathname !== '/') return spice.routing(request, response);
    const policy = searchParams.get('policy') ?? 'self';
    response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': POLICIES[policy] });
    response.end(resultsPage(policy));
  });
  return {
    urlOf: (q, policy = 'self') => `${server.url}/?${new URLSearchParams({ q, policy })}`,
    async close() {
      server.stop();
      await spice.close();
    },
  };
}
