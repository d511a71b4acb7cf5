import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { withoutSearch } from '../call-path';

export type Handler = (request: FastifyRequest, reply: FastifyReply) => unknown;

/** Read from the URL, since a host's Fastify may parse queries its own way. */
export const searchOf = ({ url }: FastifyRequest) =>
  new URLSearchParams(url.slice(withoutSearch(url).length));

/** The routes of `scope` read their own bodies, whatever parsers a host's Fastify has. */
export function leaveBodiesUnread(scope: FastifyInstance): void {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', (_request, _payload, done) => done(null));
}
