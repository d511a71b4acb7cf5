// An answer as text, for clients that draw nothing.
import type { Drawn } from '../../../shared/protocol';
import { isSafeLink } from '../../../shared/urls';
import { asText } from '../../../shared/values';
import type { DrawnAnswer } from './bar';

export interface PlainAnswer {
  /** The plugin's name. */
  name: string;
  /** What kind of answer it is: the name of its tab. */
  title: string;
  /** What the card says, a line for each of its parts. */
  text: string;
  url?: string;
  source?: string;
}

const CONTROL = /^(button|input|select|textarea|svg|audio|video)$/;
/** What serves only to work the card, and the links that `url` and `source` stand for. */
const FURNITURE = /(^|\s)(needs-script|metabar|zci__links|c-base__links|c-chart)(\s|$)/;
const BLOCK = /^(div|p|li|tr|br|pre|h\d|dl|section|table|ul|ol|blockquote|figure|details|summary|caption)$/;
const ENDINGS: Record<string, string> = { dt: ': ', dd: '\n', td: ' ', th: ' ' };
/** Marks the spaces that must stay as they are. No markup can hold it. */
const KEPT_SPACE = '\0';

function textOf(node: Drawn, isLiteral: boolean): string {
  if (typeof node === 'string')
    return isLiteral ? node.replaceAll(' ', KEPT_SPACE) : node.replace(/[ \t\r\n]+/g, ' ');
  const [name, attributes, ...children] = node;
  const className = attributes.class ?? '';
  const isHidden = 'hidden' in attributes || attributes['aria-hidden'] === 'true';
  if (isHidden || CONTROL.test(name) || FURNITURE.test(className)) return '';
  const keepsSpaces = isLiteral || name === 'pre' || /js-copy-text|c-result__sub/.test(className);
  const text = children.map((child) => textOf(child, keepsSpaces)).join('');
  if (className === 'sep') return ' · ';
  return BLOCK.test(name) ? `\n${text}\n` : text + (ENDINGS[name] ?? '');
}

/** A card may credit its source in `moreText`, where a licence needs more than a name. */
function creditOf({ meta, templates }: DrawnAnswer['answer']): [url: string, source: string] {
  if (meta.sourceUrl) return [asText(meta.sourceUrl), asText(meta.sourceName)];
  const links = [templates.options.moreText]
    .flat()
    .flatMap((part) => (typeof part === 'object' && part?.href ? part : []));
  return [asText(links[0]?.href), asText(meta.sourceName) || links.map(({ text }) => text).join(', ')];
}

export function toPlain({ plan, answer, body }: DrawnAnswer): PlainAnswer {
  const lines = textOf(body, false)
    .split('\n')
    .map((line) => line.replace(/ +/g, ' ').trim().replaceAll(KEPT_SPACE, ' '));
  const [url, source] = creditOf(answer);
  return {
    name: plan.name,
    title: answer.name || plan.name,
    text: lines.filter(Boolean).join('\n'),
    url: /^https?:/i.test(url) && isSafeLink(url) ? url : undefined,
    source: source || undefined,
  };
}
