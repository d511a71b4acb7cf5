import { fileURLToPath } from 'node:url';
import { createEngine } from '../../src/node/server';

export const LIBRARY = fileURLToPath(new URL('../../library', import.meta.url));

/**
 * Returns a function that asks one library answer, from its source. It gives a Goodie's `data`, a Spice's call
 * path, or nothing, and throws what the handle throws.
 */
export async function asker(name) {
  const dir = `${LIBRARY}/${name}`;
  const { default: backend } = await import(`${dir}/backend.ts`);
  const onError = (error) => {
    throw error;
  };
  const engine = createEngine([{ ...backend, name, dir }], { onError, handleTimeout: 20_000 });
  return async (query, { lang = 'en-US', zone = 'UTC', ip = '192.0.2.1', loc = {} } = {}) => {
    const [answer] = await engine.ask(query, { lang, ip, loc: { time_zone: zone, ...loc } });
    return answer?.kind === 'goodie' ? answer.structured_answer.data : answer?.call;
  };
}
