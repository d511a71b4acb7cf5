// Stands in for the Spice server, so that an example runs through Spice.search from static files.
import type { Example } from '../shared/gallery-protocol';
import { root } from './runtime';

type Served = Pick<Example, 'answers' | 'replies' | 'files'>;

let current: Served | undefined;

function replyTo(address: string | URL): { status: number; body: string } | undefined {
  const url = new URL(address, root);
  if (!current || url.origin !== root.origin || !url.pathname.startsWith(root.pathname)) return undefined;
  const path = url.pathname.slice(root.pathname.length - 1);
  if (path === '/answers') return { status: 200, body: JSON.stringify({ answers: current.answers }) };
  if (!path.startsWith('/js/spice/')) return undefined;

  const { replies, files } = current;
  const [reply] = replies
    .filter(({ prefix }) => path.startsWith(new URL(prefix, root).pathname))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  const json = files.find((file) => file.path === reply?.file)?.text;
  if (reply?.callback) return { status: 200, body: `${reply.callback}(${json ?? ''});` };
  return { status: json ? 200 : 502, body: json ?? '{"error":"This call has no sample."}' };
}

const JSON_TYPE = 'application/json';
const realFetch = fetch;
const realOpen = XMLHttpRequest.prototype.open;

window.fetch = async (target, options) => {
  const reply = replyTo(target instanceof Request ? target.url : target);
  if (!reply) return realFetch(target, options);
  return new Response(reply.body, { status: reply.status, headers: { 'content-type': JSON_TYPE } });
};

XMLHttpRequest.prototype.open = function (method: string, url: string | URL, ...rest: unknown[]) {
  const reply = replyTo(url);
  if (!reply) return Reflect.apply(realOpen, this, [method, url, ...rest]);
  const blob = URL.createObjectURL(new Blob([reply.body], { type: JSON_TYPE }));
  // A blob has no status to give, but a request for a revoked one fails.
  if (reply.status !== 200) URL.revokeObjectURL(blob);
  this.addEventListener('loadend', () => URL.revokeObjectURL(blob), { once: true });
  return Reflect.apply(realOpen, this, ['GET', blob, ...rest]);
};

/** Answers `/answers` and `/js/spice/` from an example's samples. With no example, the server does again. */
export function serveSamples(example?: Served): void {
  current = example;
}
