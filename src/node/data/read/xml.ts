import { SaxesParser } from 'saxes';
import { SourceError } from '../../../shared/source-error';
import { LIMITS, ROW_TOO_LONG } from '../limits';
import type { Fields } from './json';
import type { Reading } from './reading';
import { BAD_BYTES, hasBadBytes, readChunks, type Line } from './text';

const LANDMARK = /<!\[CDATA\[|<!--|<!ENTITY|<doc[\s>]|<\/doc\s{0,8}>/g;
const LONGEST_LANDMARK = 14;
const ENDS: Record<string, string> = { '<![CDATA[': ']]>', '<!--': '-->' };

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Cuts each `<doc>` out of a file, so that one which is broken or huge costs no other. */
function* docsIn(file: string, reading: Reading): Generator<Line> {
  let [text, line, at, inDoc] = ['', 1, 0, false];
  const drop = (length: number) => {
    line += countLines(text.slice(0, length));
    [text, at] = [text.slice(length), Math.max(0, at - length)];
  };
  for (const chunk of readChunks(file, reading)) {
    text += chunk;
    for (;;) {
      LANDMARK.lastIndex = at;
      const found = LANDMARK.exec(text);
      if (!found) {
        at = Math.max(at, text.length - LONGEST_LANDMARK);
        break;
      }
      const { 0: mark, index } = found;
      if (ENDS[mark]) {
        const end = text.indexOf(ENDS[mark], index);
        at = end < 0 ? index : end;
        if (end < 0) break;
        continue;
      }
      at = index + mark.length;
      if (mark === '<!ENTITY') {
        drop(index);
        throw new SourceError(
          file,
          line,
          'this declares an entity, and none is expanded. Write its text in place.',
        );
      }
      if (mark.startsWith('<doc')) {
        if (inDoc) reading.report(file, line, 'this <doc> has no </doc>.');
        drop(index);
        inDoc = true;
      } else if (inDoc) {
        if (at > LIMITS.row) reading.report(file, line, ROW_TOO_LONG);
        else yield { text: text.slice(0, at), line };
        inDoc = false;
      }
    }
    if (!inDoc) drop(at);
    if (text.length > LIMITS.row + LONGEST_LANDMARK) {
      reading.report(file, line, ROW_TOO_LONG);
      drop(text.length - LONGEST_LANDMARK);
      inDoc = false;
    }
  }
  if (inDoc) reading.report(file, line, 'this <doc> has no </doc>. Is the file cut short?');
}

/** Generators wrote some fields outside CDATA and did not escape them. */
const withAmpersandsEscaped = (doc: string): string =>
  doc.replace(/<!\[CDATA\[[^]*?\]\]>|&(?!#?\w+;)/g, (found) => (found === '&' ? '&amp;' : found));

/** A document's fields. Elements inside a field stay as its markup, and a repeated field has a line for each. */
function parseDoc(doc: string): Record<string, string> {
  const fields: Record<string, string> = Object.create(null);
  const parser = new SaxesParser({ position: false, xmlns: false });
  let depth = 0;
  let name: string | undefined;
  const append = (text: string) => void (name !== undefined && (fields[name] += text));
  parser.on('text', append);
  parser.on('cdata', append);
  parser.on('opentag', (tag) => {
    if (++depth > LIMITS.xmlDepth) throw new Error(`elements are nested more than ${LIMITS.xmlDepth} deep.`);
    if (depth > 2) {
      const attributes = Object.entries(tag.attributes).map(([key, value]) => ` ${key}="${value}"`);
      return append(`<${tag.name}${attributes.join('')}>`);
    }
    name = tag.name === 'field' ? tag.attributes.name : undefined;
    if (name !== undefined) fields[name] = fields[name] ? `${fields[name]}\n` : '';
  });
  parser.on('closetag', (tag) => {
    if (--depth < 2) name = undefined;
    else if (!tag.isSelfClosing) append(`</${tag.name}>`);
  });
  parser.write(withAmpersandsEscaped(doc)).close();
  return fields;
}

/** The documents of a file in Solr's format. */
export function* readSolrXml(file: string, reading: Reading): Generator<Fields> {
  for (const { text, line } of docsIn(file, reading)) {
    let fields: Fields['fields'];
    try {
      fields = parseDoc(text);
    } catch (error) {
      reading.report(file, line, `broken XML in this <doc>: ${(error as Error).message}`);
      continue;
    }
    if (hasBadBytes(text)) reading.report(file, line, BAD_BYTES);
    else yield { fields, line };
  }
}
