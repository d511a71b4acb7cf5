import { Worker } from 'node:worker_threads';
import type { PluginFolder } from '../../compile/find-plugins';
import { compilePlugin } from '../../compile/plugin';
import { findSlips } from '../../server/slips/find-slips';
import type { Outline } from '../../server/slips/outline';

/** This code runs from `dist`, beside that entry. */
const WORKER = new URL('outline-worker.js', import.meta.url);
const PATIENCE_MS = 10_000;

/** The outlines of the first of some back ends: as many as load before one ends or stalls the thread. */
async function outlineSome(folders: PluginFolder[]): Promise<(Outline | undefined)[]> {
  const outlines: (Outline | undefined)[] = [];
  // What a back end prints is no part of the build's output.
  const worker = new Worker(WORKER, { workerData: folders, stdout: true, stderr: true });
  const stop = () => void worker.terminate();
  const timer = setTimeout(stop, PATIENCE_MS);
  worker.on('error', stop).on('message', (outline?: Outline) => {
    if (outlines.push(outline) === folders.length) stop();
    timer.refresh();
  });
  await new Promise((resolve) => worker.once('exit', resolve));
  clearTimeout(timer);
  return outlines;
}

/** A build needs no back end, so they load in a thread, where one that throws, exits or hangs costs it nothing. */
async function outlineBackends(folders: PluginFolder[]): Promise<Map<PluginFolder, Outline | undefined>> {
  const outlines: (Outline | undefined)[] = [];
  while (outlines.length < folders.length) {
    const loaded = await outlineSome(folders.slice(outlines.length));
    // A back end is given up only if it fails first in a thread, as an earlier one's timer may have been the cause.
    outlines.push(...(loaded.length ? loaded : [undefined]));
  }
  return new Map(folders.map((folder, index) => [folder, outlines[index]]));
}

/** The slips of plugins that have been built. One in code that several share is given once. */
export async function slipsOf(folders: PluginFolder[]): Promise<Set<string>> {
  const outlines = await outlineBackends(folders.filter(({ backend, provider }) => backend && !provider));
  const messages = new Set<string>();
  for (const folder of folders) {
    const slips = findSlips(folder, await compilePlugin(folder), outlines.get(folder));
    for (const { message } of slips) messages.add(message);
  }
  return messages;
}
