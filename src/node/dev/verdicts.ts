import type { CheckedBackend } from '../server/backend/types';
import type { Outcome } from '../server/engine/engine';
import { listTriggers } from '../server/engine/triggers';
import type { Site } from '../server/site/site';
import { describeError } from './problems';
import type { Verdict } from '../../shared/gallery-protocol';

const LISTED_TRIGGERS = 8;

const REFUSALS: { [status in Outcome['status']]?: string } = {
  declined: 'Its trigger fired, but handle declined the query.',
  threw: 'Its trigger fired, but handle failed.',
  unsafe: 'Safe search hides it. Add !safeoff to the query.',
};

function describeTriggers(backend: CheckedBackend): string {
  const triggers = listTriggers(backend);
  const byKind = new Map<string, string[]>();
  for (const trigger of triggers.slice(0, LISTED_TRIGGERS)) {
    const [kind, text] =
      'phrase' in trigger ? [trigger.kind, trigger.phrase] : [trigger.field, trigger.pattern];
    byKind.set(kind, [...(byKind.get(kind) ?? []), String(text)]);
  }
  const more = triggers.length > LISTED_TRIGGERS ? ` and ${triggers.length - LISTED_TRIGGERS} more` : '';
  // A provider's matcher holds triggers that the engine never sees.
  const unlisted = backend.attributes.triggers ? 'patterns or keys of its own' : 'no triggers';
  return [...byKind].map(([kind, texts]) => `${kind}: ${texts.join(', ')}`).join('; ') + more || unlisted;
}

function describeHit({ trigger, remainder, matches }: Outcome): string {
  const rest = matches?.length
    ? `matches ${JSON.stringify(matches)}`
    : `the remainder ${JSON.stringify(remainder)}`;
  return `${JSON.stringify(trigger)}, with ${rest}`;
}

/** Says what each plugin made of a query. */
export function toVerdicts(dir: string, site: Site, outcomes: Outcome[]): Verdict[] {
  return outcomes.flatMap((outcome) => {
    const { name: plugin, status, answer, error } = outcome;
    const { folder, backend } = site.plugins.get(plugin) ?? {};
    if (!folder || !backend) return [];
    const warnings = site.warnings.filter((warning) => warning.plugin === plugin);
    return {
      plugin,
      name: folder.name,
      triggers: describeTriggers(backend),
      fired: status === 'no trigger' ? undefined : describeHit(outcome),
      call: answer?.kind === 'spice' && answer.call_type === 'include' ? answer.call : undefined,
      refusal: REFUSALS[status],
      problem: status === 'threw' ? describeError(dir, site, error, plugin) : undefined,
      warnings: warnings.map((warning) => describeError(dir, site, warning.error, plugin)),
    };
  });
}
