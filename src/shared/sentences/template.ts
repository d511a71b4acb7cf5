// Reads a sentence as it is written: `(a|b)` one of, `[a]` optional, `(a; b)` in any order, `{slot}` and `<rule>`.
import { UNSPACED } from './tokens';

export type Template =
  /** Escaped signs are still escaped in it. */
  | { kind: 'text'; text: string }
  | { kind: 'slot' | 'rule'; name: string }
  | { kind: 'sequence' | 'choice' | 'any order'; parts: Template[] };

/** A sentence cannot be read. The message says how to mend it. */
export class TemplateError extends Error {}

/** Each further part doubles the ways to match. */
const MOST_IN_ANY_ORDER = 5;
const MOST_SPELLINGS = 64;
const PIECE = /\s+|[()[\]|;]|\{[^{}]*\}|<[^<>]*>|(?:\\.|[^\s()[\]|;{}<>\\])+|./gsu;
const CLOSING: Record<string, string> = { '(': ')', '[': ']' };
const LETTER = new RegExp(String.raw`(?![${UNSPACED}])[\p{L}'’]`, 'u');
const NOTHING: Template = { kind: 'sequence', parts: [] };

const group = (kind: 'sequence' | 'choice' | 'any order', parts: Template[]): Template =>
  parts.length === 1 ? parts[0]! : { kind, parts };

/** All the ways to write a part that is only text, if they are few. */
function spellingsOf(template: Template): string[] | undefined {
  if (template.kind === 'text') return [template.text];
  if (template.kind !== 'choice' && template.kind !== 'sequence') return undefined;
  let all: string[] = template.kind === 'choice' ? [] : [''];
  for (const part of template.parts) {
    const own = spellingsOf(part);
    if (!own || all.length * own.length > MOST_SPELLINGS) return undefined;
    all =
      template.kind === 'choice' ? [...all, ...own] : all.flatMap((a) => own.map((b) => `${a} ${b}`.trim()));
  }
  return all;
}

/** Two parts with no space between them may be one word, as `minute[s]` is. */
function joinWord(left: Template, right: Template): Template | undefined {
  const [starts, ends] = [spellingsOf(left), spellingsOf(right)];
  if (
    !starts?.some((text) => LETTER.test(text.slice(-1))) ||
    !ends?.some((text) => LETTER.test(text.slice(0, 1)))
  )
    return undefined;
  return group(
    'choice',
    starts.flatMap((start) => ends.map((end): Template => ({ kind: 'text', text: start + end }))),
  );
}

function readName(piece: string): Template {
  const name = piece.slice(1, -1).trim();
  const kind = piece.startsWith('{') ? 'slot' : 'rule';
  if (/^\w+$/.test(name)) return { kind, name };
  throw new TemplateError(`${piece} is not a ${kind}'s name. Use letters, digits and _.`);
}

export function parseTemplate(source: string): Template {
  const pieces = source.match(PIECE) ?? [];
  let at = 0;

  function readPart(piece: string): Template {
    if (Object.hasOwn(CLOSING, piece)) {
      const inner = readGroup();
      if (pieces[at++] !== CLOSING[piece])
        throw new TemplateError(`a ${piece} is not closed. Add its ${CLOSING[piece]}.`);
      return piece === '[' ? { kind: 'choice', parts: [inner, NOTHING] } : inner;
    }
    if (/^[{}<>\\]$/.test(piece))
      throw new TemplateError(`a ${piece} has no partner. Add it, or write \\${piece} for the sign itself.`);
    return /^[{<]/.test(piece) ? readName(piece) : { kind: 'text', text: piece };
  }

  function readSequence(): Template {
    const parts: Template[] = [];
    let isJoined = false;
    while (at < pieces.length && !/^[)\]|;]$/.test(pieces[at]!)) {
      const piece = pieces[at++]!;
      if (piece.trim()) {
        const part = readPart(piece);
        const word = isJoined && joinWord(parts.at(-1)!, part);
        if (word) parts.pop();
        parts.push(word || part);
      }
      isJoined = Boolean(piece.trim());
    }
    return group('sequence', parts);
  }

  function readList(separator: string, read: () => Template): Template[] {
    const parts = [read()];
    while (pieces[at] === separator && ++at) parts.push(read());
    return parts;
  }

  function readGroup(): Template {
    const parts = readList(';', () => group('choice', readList('|', readSequence)));
    if (parts.length <= MOST_IN_ANY_ORDER) return group('any order', parts);
    throw new TemplateError(`at most ${MOST_IN_ANY_ORDER} parts can be in any order. Fix the place of some.`);
  }

  const template = readGroup();
  if (at < pieces.length)
    throw new TemplateError(`a ${pieces[at]} closes nothing. Remove it, or write \\${pieces[at]}.`);
  return template;
}
