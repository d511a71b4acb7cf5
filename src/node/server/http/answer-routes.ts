import type { FastifyRequest } from 'fastify';
import type { Service } from '../service';
import { answersHtml } from './answers-html';
import { streamAnswers } from './answers-stream';
import { releaseOf } from '../dist';
import { answerOlderRuntime, isOlderRuntime } from './older-runtime';
import { answer, readQuestion, settingsFor } from './question';
import type { Handler } from './request';
import { JSON_TYPE, sendContent, toContent } from './send';

/** A route that takes a query. */
export interface AnswerRoute {
  path: string;
  methods: string[];
  handler: Handler;
}

const HTML_ROUTE = '/answers.html';

/** A host that asks for a reader is not that reader, unless a proxy that we trust says who is. */
const isReadersAddress = ({ ip, socket, headers }: FastifyRequest): boolean =>
  ip !== socket.remoteAddress || 'sec-fetch-site' in headers;

export function answerRoutes(service: Service): AnswerRoute[] {
  const json: Handler = async (request, reply) => {
    const [question, fields] = await readQuestion(service, request);
    const planned = await (isOlderRuntime(request, fields) ? answerOlderRuntime : answer)(service, question);
    const body = Buffer.from(JSON.stringify(planned));
    await sendContent(request, reply, toContent(JSON_TYPE, body));
  };
  const html: Handler = async (request, reply) => {
    const [question] = await readQuestion(service, request);
    const reader = isReadersAddress(request) ? {} : { ip: undefined, locate: undefined };
    const prefix = request.routeOptions.url!.slice(0, -HTML_ROUTE.length);
    const body = await answersHtml(service, { ...question, ...reader }, prefix);
    if (!body) return void reply.code(204).send();
    reply.header('spice-stylesheet', `${releaseOf(service).folder}spice.css`);
    // It is for a host to put in its own page. Opened by itself it gets no origin, and loads nothing.
    reply.header('content-security-policy', "default-src 'none'; sandbox");
    await sendContent(request, reply, toContent('text/html; charset=utf-8', Buffer.from(body)));
  };
  const plain: Handler = async (request, reply) => {
    const [question] = await readQuestion(service, request, true);
    const planned = await answer(service, { ...question, wait: question.wait ?? Infinity });
    const { drawPlain } = await import('../draw');
    const answers = drawPlain(service, planned, settingsFor(question, ''));
    await sendContent(request, reply, toContent(JSON_TYPE, Buffer.from(JSON.stringify({ answers }))));
  };
  const handlers: Record<string, Handler> = {
    '/answers': json,
    '/answers.json': json,
    [HTML_ROUTE]: html,
    '/answers/plain': plain,
    '/answers/stream': (request, reply) => streamAnswers(service, request, reply),
  };
  return Object.entries(handlers).map(([path, handler]) => ({
    path,
    // A host that mounts us at its root may have a POST /answers of its own.
    methods: path === '/answers' ? ['GET'] : ['GET', 'POST'],
    handler: (request, reply) => handler(request, reply.header('cache-control', 'no-store')),
  }));
}
