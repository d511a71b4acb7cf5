import type { Answer } from '../server/engine/answer';

/** What the query log says of data sources, beside their names. */
export interface Logged {
  /** What each showed, by its name. */
  entries?: Record<string, string>;
  /** Those that only offered likely entries. */
  offered?: string[];
}

export function entriesIn(answers: Answer[]): Logged {
  const logged: Logged = {};
  for (const answer of answers) {
    const shown = answer.kind === 'goodie' ? answer.structured_answer : undefined;
    const { detail } = (shown?.templates ?? {}) as { detail?: unknown };
    if (!shown?.data || !String(detail).startsWith('data_')) continue;
    const { title, entry = title, isOffer } = shown.data as { title: string; entry?: string; isOffer?: true };
    if (isOffer) (logged.offered ??= []).push(answer.name);
    else logged.entries = { ...logged.entries, [answer.name]: entry };
  }
  return logged;
}
