import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { unescape } from 'node:querystring';
import { CALL_ROOT } from '../server/call-path';
import { caseFor, isSameCall, MAIN_SAMPLE, readWrittenCases, type Search, type WrittenCase } from './samples';

const LONGEST_NAME = 40;

function unusedName(dir: string, text: string): string {
  const words = text.toLowerCase().match(/[a-z\d]+/g) ?? ['response'];
  const stem = words.join('-').slice(0, LONGEST_NAME);
  for (let number = 1; ; number++) {
    const name = `${stem}${number > 1 ? `-${number}` : ''}.${MAIN_SAMPLE}`;
    if (!existsSync(join(dir, name))) return name;
  }
}

/** A file that another case names is that case's, and must stay as it is. */
const isShared = (cases: WrittenCase[], entry: WrittenCase, name: string): boolean =>
  cases.some(
    (other) => other !== entry && [other.sample, ...Object.values(other.responses ?? {})].includes(name),
  );

function nameMainSample(dir: string, cases: WrittenCase[], entry: WrittenCase, isNew: boolean): string {
  const isFirst = entry === cases.find(({ call }) => call !== null);
  const mayTakeMain = isFirst && !(isNew && existsSync(join(dir, MAIN_SAMPLE)));
  const name = entry.sample ?? (mayTakeMain ? MAIN_SAMPLE : undefined);
  // The first case owns its sample: those that share it only borrow it.
  return name && (isFirst || !isShared(cases, entry, name)) ? name : unusedName(dir, entry.query);
}

/** Saves a response as the sample of its search's case, which is added if need be. Returns the file's name. */
export function recordSample(
  dir: string,
  search: Search,
  { path, data }: { path: string; data: unknown },
  write: (file: string, text: string) => void,
): string {
  const cases = readWrittenCases(dir);
  const before = JSON.stringify(cases);
  const known = caseFor(cases, search);
  const entry = known ?? { query: search.query };
  if (!known) cases.push(entry);
  let name: string;
  if (isSameCall(search.call, path)) {
    name = nameMainSample(dir, cases, entry, !known);
    Object.assign(entry, { call: entry.call ?? path, sample: name });
  } else {
    const old = entry.responses?.[path];
    name =
      old && !isShared(cases, entry, old) ? old : unusedName(dir, unescape(path.slice(CALL_ROOT.length)));
    entry.responses = { ...entry.responses, [path]: name };
  }
  const save = (file: string, value: unknown) =>
    write(join(dir, file), `${JSON.stringify(value, null, 2)}\n`);
  save(name, data);
  if (JSON.stringify(cases) !== before) save('cases.json', cases);
  return name;
}
