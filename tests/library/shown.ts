import { createEngine } from '../../src/node/server';
import { runShow } from '../../src/node/server/engine/run-show';
import { LIBRARY } from './support';

/** Returns a function that gives one library answer's `structured_answer` for a query, when its API sends `reply`. */
export async function shower(name) {
  const dir = `${LIBRARY}/${name}`;
  const { default: attributes } = await import(`${dir}/backend.ts`);
  const onError = (error) => {
    throw error;
  };
  const engine = createEngine([{ ...attributes, name, dir }], { onError, handleTimeout: 20_000 });
  return async (query, reply, { lang = 'en-US', zone = 'UTC', loc = {} } = {}) => {
    const [answer] = await engine.ask(query, { lang, loc: { time_zone: zone, ...loc } });
    if (answer?.kind !== 'spice') return answer?.structured_answer;
    const backend = { kind: 'spice', path: name, attributes };
    return (await runShow(backend, answer, async () => reply, 20_000))?.structured_answer;
  };
}
