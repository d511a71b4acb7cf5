// The answers of `show`, as the server gets them: through the proxy, with its cache and rates.
import type { PlannedAnswer } from '../../../shared/protocol';
import type { CacheResult } from '../cache/cache';
import type { SpiceAnswer } from '../engine/answer';
import { HttpError } from '../http-error';
import type { Call } from '../proxy/call';
import { withResult } from '../site/plan';
import type { Site } from '../site/site';
import { hasShow, runShow } from '../engine/run-show';

export interface Shown {
  /** With its `structuredAnswer`, if there is one. */
  plan: PlannedAnswer;
  /** `show` threw, or hung. */
  hasFailed?: boolean;
}

export interface ShowParts {
  site: Site;
  timeout: number;
  /** Matches a call path to its endpoint, public or not. */
  resolve(path: string): Call;
  proxy(call: Call): Promise<CacheResult>;
  onError(error: unknown): void;
}

/** The cache holds a reply as its route sends it, which may be within a call of the callback. */
const parseBody = ({ callback }: Call, body: string): unknown =>
  JSON.parse(callback ? body.slice(callback.length + 1, body.lastIndexOf(')')) : body);

/** Never rejects, as a `show` that fails costs only its own answer. */
export async function showAnswer(plan: PlannedAnswer, answer: SpiceAnswer, parts: ShowParts): Promise<Shown> {
  const { site, timeout, resolve, proxy, onError } = parts;
  const { backend } = site.plugins.get(answer.name)!;
  let oldest: number | undefined;
  async function fetchData(path: string): Promise<unknown> {
    const call = resolve(path);
    const { reply, age } = await proxy(call).catch((error) => {
      if (error instanceof HttpError) return { reply: undefined, age: undefined };
      throw error;
    });
    if (age !== undefined) oldest = Math.max(Number(age), oldest ?? 0);
    return reply?.status === 200 ? parseBody(call, reply.body.toString()) : undefined;
  }
  try {
    const result = hasShow(backend) && (await runShow(backend, answer, fetchData, timeout));
    return { plan: result ? { ...withResult(site, plan, result), age: oldest } : plan };
  } catch (error) {
    onError(error);
    return { plan, hasFailed: true };
  }
}
