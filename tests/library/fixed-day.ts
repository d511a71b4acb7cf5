import { beforeEach, vi } from 'vitest';

/** Holds the date at Wednesday 15 July 2026, noon UTC, in the tests of a file. */
export function fixDay() {
  beforeEach(() => void vi.setSystemTime('2026-07-15T12:00:00Z'));
}

/** All the text of a result, with plain spaces. */
export const textOf = (data) =>
  [
    data?.title,
    data?.unit,
    data?.subtitle,
    data?.description,
    data?.facts?.map(({ label, value }) => `${label}: ${value}`),
  ]
    .flat()
    .filter(Boolean)
    .join(' | ')
    .replace(/\s/g, ' ');
