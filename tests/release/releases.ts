import { readFileSync } from 'node:fs';
import { ROOT } from '../node/cli/support';

export const V1 = `${ROOT}tests/release/v1`;
export const V2 = `${ROOT}tests/release/v2`;

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** The names of one kind that any release had. */
export const releasedNames = (kind) => [V1, V2].flatMap((dir) => readJson(`${dir}/names.json`)[kind] ?? []);
