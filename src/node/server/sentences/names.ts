// Fills in what the rules and slots of a sentence stand for.
import { toPattern, type Names, type Pattern } from '../../../shared/sentences/pattern';
import { toSlot, type SlotDeclaration } from '../../../shared/sentences/slot';
import { TemplateError } from '../../../shared/sentences/template';
import { SourceError } from '../../../shared/source-error';
import { suggest } from '../../../shared/suggest';
import type { LanguageFile, WrittenTemplate } from '../../compile/lang/language-file';

interface Scope extends Pick<LanguageFile, 'rules' | 'lists'> {
  slots: Record<string, SlotDeclaration>;
}

/** Gives a fault in a template the place where that is written. */
export function locating<Result>({ file, line, text }: WrittenTemplate, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof TemplateError
      ? new SourceError(file, line, `in "${text}", ${error.message}`)
      : error;
  }
}

/** Returns the function that makes a template's pattern. It throws a `SourceError` for a name that `scope` lacks. */
export function createLinker({ rules, lists, slots }: Scope): (written: WrittenTemplate) => Pattern {
  const made = new Map<string, Pattern | undefined>();
  const link = (written: WrittenTemplate) => locating(written, () => toPattern(written.template, names));

  function once(key: string, make: () => Pattern): Pattern {
    if (!made.has(key)) made.set(key, undefined).set(key, make());
    const pattern = made.get(key);
    if (!pattern) throw new TemplateError(`${key} is part of itself. Write out what it should match.`);
    return pattern;
  }

  /** A list's words are the sentence's own. A value that the language has no words for is its own word. */
  function listPattern(name: string, declared?: readonly string[]): Pattern {
    const entries = lists.get(name) ?? [];
    const stray = declared && entries.find(([value]) => !declared.includes(value));
    if (stray) {
      const [value, { file, line }] = stray;
      const fix = suggest(value, [...declared], 2) || ` Its values are: ${declared.join(', ')}.`;
      throw new SourceError(file, line, `the back end's list "${name}" has no value "${value}".${fix}`);
    }
    const unsaid = declared?.filter((value) => !entries.some(([said]) => said === value)) ?? [];
    const ways = [
      ...entries.map(([value, words]) => [value, link(words)] as const),
      ...unsaid.map((value) => [value, toPattern({ kind: 'text', text: value }, names)] as const),
    ];
    return {
      kind: 'choice',
      parts: ways.map(([value, words]) => ({
        kind: 'sequence',
        parts: [words, { kind: 'value', name, value }],
      })),
    };
  }

  const names: Names = {
    rule: (name) =>
      once(`<${name}>`, () => {
        if (rules.has(name)) return link(rules.get(name)!);
        throw new TemplateError(
          `there is no rule <${name}>.${suggest(name, [...rules.keys()], 2) || ' Add it to "rules".'}`,
        );
      }),
    slot: (name) =>
      once(`{${name}}`, () => {
        const declared = Object.hasOwn(slots, name) ? slots[name] : undefined;
        if (Array.isArray(declared) || (!declared && lists.has(name))) return listPattern(name, declared);
        if (declared) return { kind: 'slot', name, slot: toSlot(declared as Parameters<typeof toSlot>[0]) };
        const fix =
          suggest(name, [...Object.keys(slots), ...lists.keys()], 2) || ' Add it to the back end\'s "slots".';
        throw new TemplateError(`there is no slot {${name}}.${fix}`);
      }),
  };
  return link;
}
