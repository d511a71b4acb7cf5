import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import type { Message, Placeholder } from '../../../shared/text/translate';

const STYLES: Record<string, Record<string, object>> = {
  number: { integer: { maximumFractionDigits: 0 }, percent: { style: 'percent' } },
  date: Object.fromEntries(
    ['short', 'medium', 'long', 'full'].map((dateStyle) => [dateStyle, { dateStyle }]),
  ),
  time: Object.fromEntries(
    ['short', 'medium', 'long', 'full'].map((timeStyle) => [timeStyle, { timeStyle }]),
  ),
};

function formatOf(kind: string, style?: string | { parsedOptions: object } | null): object | undefined {
  if (!style) return kind === 'time' ? STYLES.time!.medium : undefined;
  const format = typeof style === 'string' ? STYLES[kind]![style] : style.parsedOptions;
  if (format) return format;
  throw new Error(
    `"${style}" is no style of a ${kind}. Use ${Object.keys(STYLES[kind]!).join(', ')} or a skeleton`,
  );
}

/** `counted` is what a `#` stands for. */
function toPart(element: MessageFormatElement, counted?: Placeholder): string | Placeholder {
  if (element.type === TYPE.literal) return element.value;
  if (element.type === TYPE.pound) return counted ?? '#';
  const name = element.value;
  if (element.type === TYPE.number) return { name, as: 'number', format: formatOf('number', element.style) };
  if (element.type === TYPE.date || element.type === TYPE.time)
    return { name, as: 'date', format: formatOf(TYPE[element.type], element.style) };
  if (element.type !== TYPE.select && element.type !== TYPE.plural) return { name };
  const offset = (element.type === TYPE.plural && element.offset) || undefined;
  const own: Placeholder | undefined =
    element.type === TYPE.plural ? { name, as: 'number', offset } : counted;
  const cases = Object.entries(element.options).map(([key, { value }]) => [key, toMessage(value, own)]);
  const as = element.type === TYPE.select ? 'select' : (element.pluralType ?? 'cardinal');
  return { name, as, offset, cases: Object.fromEntries(cases) };
}

function toMessage(elements: MessageFormatElement[], counted?: Placeholder): Message {
  const parts = elements.map((element) => toPart(element, counted));
  return parts.every((part) => typeof part === 'string') ? parts.join('') : parts;
}

/** Parses ICU MessageFormat. What looks like a tag is text, as all that `t` gives is. */
export const parseMessage = (text: string): Message => toMessage(parse(text, { ignoreTag: true }));
