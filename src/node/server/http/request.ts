import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { withoutSearch } from '../call-path';
import { HttpError } from '../http-error';

export type Handler = (request: FastifyRequest, reply: FastifyReply) => unknown;

/** Read from the URL, since a host's Fastify may parse queries its own way. */
export const searchOf = ({ url }: FastifyRequest) =>
  new URLSearchParams(url.slice(withoutSearch(url).length));

/** The routes of `scope` read their own bodies, whatever parsers a host's Fastify has. */
export function leaveBodiesUnread(scope: FastifyInstance): void {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', (_request, _payload, done) => done(null));
}

/** A character is up to four bytes, and each is three when escaped. The other fields get a little besides. */
const mostBytesFor = (characters: number): number => 12 * characters + 4096;

async function readBody({ raw }: FastifyRequest, mostBytes: number): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of raw.iterator({ destroyOnReturn: false })) {
    length += chunk.length;
    if (length > mostBytes) throw new HttpError(413, `The body is over ${mostBytes} bytes.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** The members of a JSON object, as a form would have them. */
function fieldsOfJson(body: unknown): [string, string][] {
  try {
    const members = Object.entries(typeof body === 'string' ? JSON.parse(body) : body);
    return members.flatMap(([name, value]): [string, string][] =>
      typeof value === 'object' ? [] : [[name, String(typeof value === 'boolean' ? Number(value) : value)]],
    );
  } catch {
    throw new HttpError(400, 'The body is not a JSON object. Send one such as {"q": "5 km in miles"}.');
  }
}

/** The fields of a GET's URL, or of a POST's body over those of its URL. */
export async function fieldsOf(
  request: FastifyRequest,
  maxQueryLength: number,
  takesJson = false,
): Promise<URLSearchParams> {
  const fields = searchOf(request);
  if (request.method !== 'POST') return fields;
  const type = request.headers['content-type'] ?? '';
  const isJson = takesJson && /^application\/json\b/i.test(type);
  if (!isJson && !/^application\/x-www-form-urlencoded\b/i.test(type)) {
    throw new HttpError(
      415,
      `Send the fields as application/x-www-form-urlencoded${takesJson ? ' or application/json' : ''}.`,
    );
  }
  // A host's Express may have read the body already.
  const parsed = request.raw.readableEnded ? (Reflect.get(request.raw, 'body') ?? '') : undefined;
  const body = parsed ?? (await readBody(request, mostBytesFor(maxQueryLength)));
  for (const [name, value] of isJson ? fieldsOfJson(body) : new URLSearchParams(body))
    fields.set(name, value);
  return fields;
}
