import { SourceError } from '../../../shared/source-error';
import { isRecord } from '../../server/backend/check';
import { headOf } from '../find/files';
import { LIMITS, ROW_TOO_LONG } from '../limits';
import type { Reading } from './reading';
import { BAD_BYTES, hasBadBytes, readChunks, readLines, type Line } from './text';

export interface Fields {
  fields: Record<string, unknown>;
  line: number;
}

/** A value as a cell would hold it. A list has an item on each line. */
export function asText(value: unknown): string {
  if (Array.isArray(value)) return value.flatMap((item) => (typeof item === 'object' ? [] : item)).join('\n');
  return value === undefined || typeof value === 'object' ? '' : String(value);
}

/** Whether `asText` would lose some of a value. */
export const holdsObject = (value: unknown): boolean =>
  Array.isArray(value) ? value.some((item) => item && typeof item === 'object') : isRecord(value);

const MAY_BE_ROUNDED = /[:,[]\s*-?(\d{16}|\d+[.eE])/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** A number that JavaScript would write otherwise, such as `3.10` or one of 20 digits, stays as it is written. */
function parseKeepingDigits(json: string): unknown {
  const parsed: unknown = JSON.parse(json);
  if (!MAY_BE_ROUNDED.test(json)) return parsed;
  const keep = (token: string) =>
    token.startsWith('"') || String(Number(token)) === token ? token : `"${token}"`;
  return JSON.parse(json.replace(STRING_OR_NUMBER, keep));
}

function* parseEach(texts: Iterable<Line>, file: string, { report }: Reading): Generator<Fields> {
  for (const { text, line } of texts) {
    if (!text.trim()) continue;
    let fields: unknown;
    try {
      fields = parseKeepingDigits(text.trim().replace(/,$/, ''));
    } catch (error) {
      const cause = (error as Error).message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '');
      report(file, line, `broken JSON: ${cause}.`);
      continue;
    }
    if (hasBadBytes(text)) report(file, line, BAD_BYTES);
    else if (isRecord(fields)) yield { fields, line };
    else report(file, line, 'this must be an object, such as { "title": "Tide", "text": "..." }.');
  }
}

/** Cuts the objects out of a JSON array of any length, without parsing them. */
function* objectsIn(file: string, reading: Reading): Generator<Line> {
  let [line, depth, inString, isEscaped] = [1, 0, false, false];
  let object: Line | undefined;
  for (const chunk of readChunks(file, reading)) {
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const character = chunk[at];
      // No string spans lines, so a missing quote spoils only its own object.
      if (character === '\n') [line, inString, isEscaped] = [line + 1, false, false];
      else if (isEscaped) isEscaped = false;
      else if (character === '\\') isEscaped = inString;
      else if (character === '"') inString = !inString;
      else if (inString) continue;
      else if (character === '{' && !depth++) [object, start] = [{ text: '', line }, at];
      else if (character === '}' && object && !--depth) {
        object.text += chunk.slice(start, at + 1);
        if (object.text.length > LIMITS.row) reading.report(file, object.line, ROW_TOO_LONG);
        else yield object;
        object = undefined;
      }
    }
    if (object && object.text.length <= LIMITS.row) object.text += chunk.slice(start);
  }
  if (object) throw new SourceError(file, object.line, 'this object is never closed. Is the file cut short?');
}

/** The objects in a JSON array, or in JSON Lines. */
export function readObjects(file: string, reading: Reading): Generator<Fields> {
  const isArray = /^[^[{]*\[\s*[{\]]/.test(headOf(file));
  return parseEach((isArray ? objectsIn : readLines)(file, reading), file, reading);
}
