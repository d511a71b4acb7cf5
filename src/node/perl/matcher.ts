import type { CheckedBackend } from '../server/backend/types';
import type { Hit, Matcher } from '../server/engine/triggers';
import type { Host } from './host';
import type { PatternHit } from './protocol';

/** Asks Perl which of some back ends, given by package, have a pattern that matches. */
export function createPatternMatcher(backends: Map<string, CheckedBackend>, host: Host): Matcher {
  return async (fields) => {
    if (!host.isServing) return [];
    const reply = await host.ask<PatternHit[]>({ query: fields.query_raw });
    if ('error' in reply) throw new Error(reply.error);
    return reply.value.map((found): Hit => {
      const hit = { backend: backends.get(found.package)!, fields, remainder: '' };
      if ('error' in found) {
        return {
          ...hit,
          trigger: '',
          matches: [],
          handle: () => Promise.reject(new Error(found.error.trim())),
        };
      }
      return { ...hit, trigger: found.trigger, matches: found.matches.map((group) => group?.toString()) };
    });
  };
}
