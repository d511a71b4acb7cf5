import { AttributeError } from '../backend/attribute-error';
import type { PatternField } from '../backend/types';
import { lowerCase } from '../engine/query';
import type { Subject } from './slip';

const IN_LOWER_CASE: PatternField[] = ['query_lc', 'query_clean'];
/** What may hold a capital that is not there to be matched: escapes, groups' names and negated classes. */
const NOT_LITERAL = /\\[pPu]\{[^}]*\}|\\k<[^>]*>|\\u\w{4}|\\x\w\w|\\c.|\\.|\(\?<\w+>|\[\^(?:\\.|[^\]])*\]/g;

function faultInPhrase(phrase: string): string | undefined {
  if (/^\^\w|\w\|\w|\\[bdsw]|\.[*+]/.test(phrase))
    return 'Write a pattern as /.../, and several phrases as a list.';
  return lowerCase(phrase) === phrase ? undefined : 'Write it in lower case.';
}

/** A capital does no harm where the pattern has its lower case too, as `[a-zA-Z]` and `usd|USD` do. */
function needsCapitals({ source, ignoreCase }: RegExp): boolean {
  const literal = source.replace(NOT_LITERAL, ' ');
  const capitals = literal.match(/\p{Lu}-\p{Lu}|\p{L}*\p{Lu}\p{L}*/gu) ?? [];
  const hasLowerCase = (text: string) =>
    literal.includes(lowerCase(text)) ||
    [...literal.matchAll(/\[[^\]]*\]/g)].some(([set]) => set.includes(text) && /\p{Ll}/u.test(set));
  return !ignoreCase && !capitals.every(hasLowerCase);
}

function faultInPattern(field: PatternField, pattern: RegExp): string | undefined {
  if (IN_LOWER_CASE.includes(field) && needsCapitals(pattern))
    return `has capitals in ${pattern}, but the query is in lower case here. Write them in lower case.`;
  const needsSpace = / (?![?*])/.test(pattern.source.replace(/\[(?:\\.|[^\]])*\]/g, '_'));
  if (field.startsWith('query_nowhitespace') && needsSpace)
    return `has a space in ${pattern}, but the query has none here. Remove it.`;
  return undefined;
}

export function* deadTriggers({ backend }: Subject) {
  for (const trigger of backend!.triggers) {
    if ('phrase' in trigger) {
      const fix = faultInPhrase(trigger.phrase);
      if (fix) yield new AttributeError('triggers', `has '${trigger.phrase}', which can never fire. ${fix}`);
    } else {
      const fault = faultInPattern(trigger.field, trigger.pattern);
      if (fault) yield new AttributeError(`triggers.${trigger.field}`, fault);
    }
  }
}
