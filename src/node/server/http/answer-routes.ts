import type { FastifyRequest } from 'fastify';
import type { Location } from '../backend/types';
import type { AskOptions } from '../engine/engine';
import { HttpError, limitLength } from '../http-error';
import { messageOf } from '../log';
import type { Service } from '../service';
import { withTimeout } from '../timeout';
import { searchOf, type Handler } from './request';
import { JSON_TYPE, sendContent, toContent } from './send';

/** A route that takes a query. */
export interface AnswerRoute {
  path: string;
  methods: string[];
  handler: Handler;
}

async function locate({ options, limits, log }: Service, { ip, raw }: FastifyRequest) {
  try {
    return await withTimeout(options.location?.({ ip, request: raw }), limits.handleTimeout, 'It');
  } catch (error) {
    log.error({ reason: messageOf(error) }, 'The location hook failed.');
    return undefined;
  }
}

function knownZone(name: string | null): string | undefined {
  try {
    return name ? new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone : undefined;
  } catch {
    return undefined;
  }
}

function readQuestion(service: Service, request: FastifyRequest): [query: string, options: AskOptions] {
  const fields = searchOf(request);
  const query = fields.get('q');
  if (query === null) throw new HttpError(400, 'Give the query as ?q=.');
  limitLength('query', query, service.limits.maxQueryLength);
  const { safeSearch = 'on' } = service.options;
  // The browser knows its zone better than any look-up of its address does.
  const loc = async (): Promise<Partial<Location>> => {
    const found = await locate(service, request);
    return { ...found, time_zone: knownZone(fields.get('tz')) ?? found?.time_zone };
  };
  return [
    query.trim(),
    {
      safeSearch: safeSearch === 'on' && fields.get('safe') === '0' ? 'off' : safeSearch,
      lang: request.headers['accept-language'],
      ip: request.ip,
      loc,
    },
  ];
}

export const answerRoutes = (service: Service): AnswerRoute[] => [
  {
    path: '/answers',
    methods: ['GET'],
    async handler(request, reply) {
      const answers = await service.answers(...readQuestion(service, request));
      reply.header('cache-control', 'no-store');
      await sendContent(request, reply, toContent(JSON_TYPE, Buffer.from(JSON.stringify(answers))));
    },
  },
];
