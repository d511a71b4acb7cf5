import type { AnswersReply } from '../../../shared/protocol';
import { HttpError } from '../http-error';
import type { Service } from '../service';

/** No timer can be set for longer. */
const LONGEST = 2 ** 31 - 1;

/** The field `wait`, in milliseconds. */
export function readWait(field: string | null): number | undefined {
  if (!field) return undefined;
  if (/^\d+$/.test(field)) return Number(field);
  throw new HttpError(400, 'Give wait as a whole number of milliseconds, such as wait=300.');
}

/**
 * A reply with the results of `show` that are ready within `wait` milliseconds. With no `wait`, nothing is fetched.
 * A call that takes longer goes on, and fills the cache.
 */
export async function waitForShown(
  service: Service,
  reply: AnswersReply,
  wait?: number,
): Promise<AnswersReply> {
  if (wait === undefined || !reply.answers.some(({ shows }) => shows)) return reply;
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>(
    (resolve) => (timer = setTimeout(resolve, Math.min(wait, LONGEST), undefined)),
  );
  const answers = await Promise.all(
    reply.answers.map(
      async (plan) => (plan.shows && (await Promise.race([service.show(plan), late]))?.plan) || plan,
    ),
  );
  clearTimeout(timer);
  return { ...reply, answers };
}
