import type { CallReply, StreamHead } from '../../shared/protocol';
import { fetchWhenReady } from '../page/fetch-when-ready';
import type { Job } from './job';

async function* linesOf(
  body: ReadableStream<BufferSource>,
): AsyncGenerator<StreamHead & CallReply & { name: string }, undefined> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk; !(chunk = await reader.read()).done;) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop()!;
    for (const line of lines) yield JSON.parse(line);
  }
}

/** Asks by POST, so that the query is in no URL. Resolves with the plan, or with nothing if there is no answer. */
export async function ask(
  url: string,
  options: RequestInit,
): Promise<Pick<Job, 'head' | 'replies'> | undefined> {
  const response = await fetchWhenReady(url, { method: 'POST', ...options });
  if (response.status === 204) return undefined;
  if (!response.ok) {
    const { error = `the server answered ${response.status}` } = await response.json().catch(() => ({}));
    throw new Error(error);
  }
  const lines = linesOf(response.body!);
  const head = (await lines.next()).value!;
  const waiting = new Map<string, (reply: CallReply) => void>();
  const names = head.answers.map(({ name }) => name).concat(head.stylesLine ?? []);
  const replies = new Map(
    names.map((name) => [name, new Promise<CallReply>((resolve) => waiting.set(name, resolve))]),
  );
  async function readReplies(): Promise<void> {
    for await (const line of lines) waiting.get(line.name)?.(line);
  }
  // Whatever a broken connection did not bring has failed.
  const giveUp = () => waiting.forEach((resolve) => resolve({ status: 502, body: '' }));
  readReplies().then(giveUp, giveUp);
  return { head, replies };
}
