import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { WORTH_COMPRESSING } from '../compression';

export const JSON_TYPE = 'application/json; charset=utf-8';

const COMPRESSIBLE = /^text\/|javascript|json|xml/;

const CODINGS = {
  br: {
    named: /(?:^|,)\s*br\s*(?:;\s*q=([\d.]+))?/i,
    // The best quality, 11, is for when no reader is waiting.
    compress: (bytes: Buffer, quality = 5) =>
      promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: quality } }),
  },
  gzip: {
    named: /(?:^|,)\s*gzip\s*(?:;\s*q=([\d.]+))?/i,
    compress: (bytes: Buffer) => promisify(gzip)(bytes),
  },
};
type Coding = keyof typeof CODINGS;

export function accepts(request: FastifyRequest, coding: Coding): boolean {
  const match = CODINGS[coding].named.exec(String(request.headers['accept-encoding']));
  return match !== null && Number(match[1] ?? 1) > 0;
}

export function varyBy(reply: FastifyReply, headers: string): void {
  const before = reply.getHeader('vary');
  reply.header('vary', before ? `${before}, ${headers}` : headers);
}

/** A file's bytes, with each compressed form made on first use. */
export interface Content {
  type: string;
  bytes: Buffer;
  etag: string;
  compressed: { [coding in Coding]?: Promise<Buffer> };
}

export const toContent = (type: string, bytes: Buffer): Content => ({
  type,
  bytes,
  etag: `W/"${createHash('sha256').update(bytes).digest('base64url').slice(0, 16)}"`,
  compressed: {},
});

/** Compresses a file as well as can be, before anyone asks for it. */
export async function compressAhead({ bytes, compressed }: Content): Promise<void> {
  if (bytes.length < WORTH_COMPRESSING) return;
  compressed.br = Promise.resolve(await CODINGS.br.compress(bytes, constants.BROTLI_MAX_QUALITY));
  await (compressed.gzip ??= CODINGS.gzip.compress(bytes));
}

/** Cuts off a client that takes none of a finished response for `ms`, so that it holds no memory or socket for good. */
export function dropIfUnread({ raw }: FastifyReply, ms: number): void {
  if (raw.writableFinished || raw.destroyed) return;
  // The connection may go on to serve a host's own routes.
  const usual = raw.socket?.timeout ?? 0;
  raw.prependOnceListener('finish', () => raw.socket?.setTimeout?.(usual));
  raw.setTimeout(ms, () => raw.destroy());
}

function sendRange(request: FastifyRequest, reply: FastifyReply, bytes: Buffer): FastifyReply {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
  reply.header('accept-ranges', 'bytes');
  if ((!from && !to) || request.headers['if-range']) return reply.send(bytes);
  const start = from ? Number(from) : Math.max(0, bytes.length - Number(to));
  const end = Math.min(from && to ? Number(to) : Infinity, bytes.length - 1);
  if (start > end) return reply.code(416).header('content-range', `bytes */${bytes.length}`).send();
  return reply
    .code(206)
    .header('content-range', `bytes ${start}-${end}/${bytes.length}`)
    .send(bytes.subarray(start, end + 1));
}

export async function sendContent(
  request: FastifyRequest,
  reply: FastifyReply,
  content: Content,
): Promise<FastifyReply> {
  const { type, bytes, etag, compressed } = content;
  const compressible = COMPRESSIBLE.test(type);
  reply.header('etag', etag);
  if (compressible) varyBy(reply, 'Accept-Encoding');
  if (request.headers['if-none-match']?.includes(etag.slice(2))) return reply.code(304).send();
  reply.type(type);
  if (!compressible) return sendRange(request, reply, bytes);
  const coding = (['br', 'gzip'] as const).find((name) => accepts(request, name));
  if (!coding || bytes.length < WORTH_COMPRESSING) return reply.send(bytes);
  const body = await (compressed[coding] ??= CODINGS[coding].compress(bytes));
  return reply.header('content-encoding', coding).send(body);
}
