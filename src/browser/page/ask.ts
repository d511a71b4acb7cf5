import type { AnswersReply, PlannedAnswer } from '../../shared/protocol';
import { onServer } from '../../shared/urls';
import type { Caller } from './caller';
import { questionFor } from './container';
import { fetchWhenReady } from './fetch-when-ready';

/** Longer than a server gives any API. */
const WAIT_MS = 60_000;

/** The calling plugin's answer to a query, with what its `show` returned. */
export async function askForOne(caller: Caller, query: string): Promise<PlannedAnswer | undefined> {
  const body = questionFor(caller.bar, query);
  body.set('only', caller.name!);
  body.set('wait', String(WAIT_MS));
  // A card stays in its language, whatever that of the query that its script wrote.
  if (caller.plan?.texts) body.set('page_lang', caller.plan.texts.locale);
  const url = onServer(caller.settings, '/answers.json');
  const response = await fetchWhenReady(url, {
    method: 'POST',
    body,
    signal: caller.lifetime(),
    credentials: caller.settings.credentials,
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return ((await response.json()) as AnswersReply).answers[0];
}
