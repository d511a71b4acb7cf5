import type { Result, Translate } from 'spice-runtime/kit';

const INVISIBLE = /^[\p{C}\p{Z}]$/u;

const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, '0');
const notation = (point: number): string => `U+${hex(point, 4)}`;

async function describeOne(character: string, t: Translate): Promise<Result | undefined> {
  const [{ unicodeReadableName }, { encodeNonAsciiHTML }] = await Promise.all([
    import('unicode-name'),
    import('entities'),
  ]);
  const point = character.codePointAt(0)!;
  const name = unicodeReadableName(point);
  // A label such as `<reserved-0378>` says that there is no character.
  if (!name || name.startsWith('<')) return undefined;
  const entity = encodeNonAsciiHTML(character);
  const facts = [
    { label: t('codePoint'), value: notation(point), copy: true },
    { label: t(point < 128 ? 'ascii' : 'decimal'), value: String(point) },
    { label: 'UTF-8', value: [...Buffer.from(character)].map((byte) => hex(byte, 2)).join(' ') },
    { label: 'HTML', value: entity === character ? `&#${point};` : entity, copy: true },
    {
      label: 'JavaScript',
      value: point > 0xffff ? `\\u{${hex(point, 4)}}` : `\\u${hex(point, 4)}`,
      copy: true,
    },
  ].map((fact) => ({ ...fact, code: true }));
  if (INVISIBLE.test(character)) return { title: notation(point), subtitle: name, facts: facts.slice(1) };
  const isMark = /\p{M}/u.test(character);
  return { title: isMark ? `◌${character}` : character, subtitle: name, copy: !isMark, facts };
}

/** One character, or each code point of a short text or an emoji sequence. */
export async function describe(text: string, t: Translate): Promise<Result | undefined> {
  const points = [...text].map((character) => character.codePointAt(0)!);
  if (points.length === 1) return describeOne(text, t);
  const { unicodeReadableName, unicodeSequenceName } = await import('unicode-name');
  const facts = points.map((point) => ({
    label: unicodeReadableName(point) ?? '',
    value: notation(point),
    code: true,
  }));
  return {
    title: text,
    subtitle: unicodeSequenceName(text) ?? t('codePoints', { count: points.length }),
    copy: true,
    facts,
  };
}
