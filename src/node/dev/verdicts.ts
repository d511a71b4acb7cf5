import { addTo } from '../../shared/lists';
import type { PluginFolder } from '../compile/find-plugins';
import type { CheckedBackend } from '../server/backend/types';
import type { Outcome } from '../server/engine/engine';
import { listTriggers } from '../server/engine/triggers';
import { describeMiss, slotsAsJson, type NearMiss } from '../server/sentences/sentence-index';
import { hasShow } from '../server/engine/run-show';
import type { Site } from '../server/site/site';
import { describeError, shownPath } from './problems';
import type { Verdict } from '../../shared/gallery-protocol';

const LISTED_TRIGGERS = 8;

const REFUSALS: { [status in Outcome['status']]?: string } = {
  declined: 'Its trigger fired, but handle declined the query.',
  threw: 'Its trigger fired, but handle failed.',
  unsafe: 'Safe search hides it. Add !safeoff to the query.',
};

function describeWays(backend: CheckedBackend): string {
  const [first, ...others] =
    (backend.wordings?.get('en') ?? [...(backend.wordings?.values() ?? [])][0])?.sentences ?? [];
  if (!first) return describeTriggers(backend);
  const sentences = `sentences: ${first.text}${others.length ? ` and ${others.length} more` : ''}`;
  return backend.attributes.triggers ? `${sentences}; ${describeTriggers(backend)}` : sentences;
}

function describeTriggers(backend: CheckedBackend): string {
  const triggers = listTriggers(backend);
  const byKind = new Map<string, string[]>();
  for (const trigger of triggers.slice(0, LISTED_TRIGGERS)) {
    const [kind, text] =
      'phrase' in trigger ? [trigger.kind, trigger.phrase] : [trigger.field, trigger.pattern];
    addTo(byKind, kind, String(text));
  }
  const more = triggers.length > LISTED_TRIGGERS ? ` and ${triggers.length - LISTED_TRIGGERS} more` : '';
  // A provider's matcher holds triggers that the engine never sees.
  const unlisted = backend.attributes.triggers ? 'patterns or keys of its own' : 'no triggers';
  return [...byKind].map(([kind, texts]) => `${kind}: ${texts.join(', ')}`).join('; ') + more || unlisted;
}

function refusalOf({ status, sentence }: Outcome, { provider }: PluginFolder): string | undefined {
  if (status === 'declined' && provider === 'data') return 'Its data has no entry for this query.';
  return sentence ? REFUSALS[status]?.replace('trigger fired', 'sentence matched') : REFUSALS[status];
}

function describeHit(dir: string, { trigger, remainder, matches, sentence }: Outcome): string {
  if (sentence) return `"${sentence.text}" (${shownPath(dir, sentence.file)}:${sentence.line})`;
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
      triggers: describeWays(backend),
      fired: status === 'no trigger' ? undefined : describeHit(dir, outcome),
      slots: outcome.slots && slotsAsJson(outcome.slots),
      shows: answer?.kind === 'spice' && hasShow(backend),
      call: answer?.kind === 'spice' && answer.call_type === 'include' ? answer.call : undefined,
      refusal: refusalOf(outcome, folder),
      problem: status === 'threw' ? describeError(dir, site, error, plugin) : undefined,
      warnings: warnings.map((warning) => describeError(dir, site, warning.error, plugin)),
    };
  });
}

/** Why no plugin fired. */
export function describeSilence({ errors }: Site, nearest?: NearMiss): string {
  const broken = [...new Set(errors.flatMap(({ plugin }) => plugin ?? []))];
  const cause = nearest
    ? `No sentence takes this query. ${describeMiss(nearest)}`
    : 'No plugin has a trigger for this query.';
  if (!broken.length) return cause;
  return `${broken.join(', ')} did not load in full, which may be why. Mend that error first.${nearest ? ` ${cause}` : ''}`;
}
