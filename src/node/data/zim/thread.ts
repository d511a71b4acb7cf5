import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Part } from './file/parts';
import type { PageWords } from './page/types';

/** Past this an article would be read too late, so it is refused at once. */
const MOST_WAITING = 64;
const LONGEST_JOB_MS = 5000;
const resourceLimits = { maxOldGenerationSizeMb: 256 };

export interface Job {
  /** Of the open file. */
  id: number;
  parts: Part[];
  /** Unset, it asks what the file says of itself. */
  page?: { path: string; words: PageWords };
}

export interface Reply {
  result?: unknown;
  error?: string;
}

/** The build makes the worker a file of its own. Run from source, it has to be compiled as it loads. */
async function newWorker(): Promise<Worker> {
  const { url } = import.meta;
  // The host's own flags, such as `--input-type`, may not suit a worker.
  const options = { resourceLimits, execArgv: [] };
  if (!url.endsWith('.ts')) return new Worker(new URL('zim-worker.js', url), options);
  const { build } = await import('esbuild');
  const entryPoints = [fileURLToPath(new URL('worker.ts', url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, platform: 'node', write: false });
  return new Worker(outputFiles[0]!.text, { ...options, eval: true });
}

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();
let waiting = 0;

async function start(): Promise<Worker> {
  const started = await newWorker();
  // A job that is under way hears of the error by itself.
  started.on('error', () => {});
  await once(started, 'message');
  return started;
}

async function run(job: Job): Promise<Reply> {
  const running = (worker ??= await start());
  running.ref();
  running.postMessage(job);
  try {
    return (await once(running, 'message', { signal: AbortSignal.timeout(LONGEST_JOB_MS) }))[0];
  } catch {
    worker = undefined;
    await running.terminate();
    return { error: 'reading from this file took too much time or memory, and was stopped.' };
  } finally {
    running.unref();
  }
}

/** Runs a job in the one thread that all ZIM files share, so that it holds up no other request. */
export async function inThread<Result>(job: Job): Promise<Result> {
  if (waiting >= MOST_WAITING) throw new Error('too many articles are waiting, so this one was dropped.');
  waiting++;
  const done = queue.then(() => run(job)).finally(() => waiting--);
  queue = done.catch(() => {});
  const { result, error } = await done;
  if (error !== undefined) throw new Error(error);
  return result as Result;
}

/** Resolves once the jobs that were given so far have ended. */
export const threadIsDone = (): Promise<unknown> => queue;
