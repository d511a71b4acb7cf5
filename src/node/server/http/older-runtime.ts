import type { FastifyRequest } from 'fastify';
import type { AnswersReply, PlannedAnswer } from '../../../shared/protocol';
import type { Service } from '../service';
import { pluginOf } from '../site/plan';
import { answer, settingsFor, type Question } from './question';

/** Every runtime sends the reader's zone from a browser, and only those that know `show` and `mount` send `v`. */
export const isOlderRuntime = ({ headers }: FastifyRequest, fields: URLSearchParams): boolean =>
  fields.has('tz') &&
  !fields.has('v') &&
  !fields.has('wait') &&
  Boolean(headers['user-agent']?.startsWith('Mozilla/'));

/** The plans for such a runtime. It cannot ask again, so they wait for `show`. */
export async function answerOlderRuntime(service: Service, question: Question): Promise<AnswersReply> {
  const reply = await answer(service, { ...question, wait: Infinity });
  const isTooNew = (plan: PlannedAnswer) =>
    Boolean(
      plan.shows ?? (plan.structuredAnswer && pluginOf(service.site, plan).compiled?.needs.includes('mount')),
    );
  if (!reply.answers.some(isTooNew)) return reply;
  const { drawFinishedCards } = await import('../draw');
  return drawFinishedCards(service, reply, settingsFor(question, ''), isTooNew);
}
