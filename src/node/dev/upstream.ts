import { join } from 'node:path';
import { readJson } from '../compile/read-text';
import { HttpError, UnreachableError } from '../server/http-error';
import { messageOf } from '../server/log';
import type { Call } from '../server/proxy/call';
import type { UpstreamEvent } from '../server/proxy/proxy';
import type { UpstreamResponse } from '../server/proxy/upstream';
import type { ServiceHooks } from '../server/service';
import type { Journal } from './journal';
import type { CallReport, Mode } from '../../shared/gallery-protocol';
import { recordSample } from './record';
import { findSample } from './samples';

const OFFLINE = 'With --offline, no upstream is asked.';

interface Parts {
  mode: Mode;
  journal: Journal;
  /** A plugin's folder, by its path. */
  dirOf(plugin: string): string;
  isModelWritten(plugin: string): boolean;
  write(file: string, text: string): void;
}

interface StandIn extends UpstreamResponse {
  note: string;
}

/** Answers a call from a sample, or fails with the `cause` that made one needed. */
function replay(call: Call, cause: HttpError, { journal, dirOf, isModelWritten }: Parts): StandIn {
  const { plugin } = call.endpoint;
  const sample = findSample(dirOf(plugin), call.path, journal.searches.get(plugin));
  if (!sample) {
    throw new HttpError(cause.status, `${cause.message} No sample can stand in: save one with --record.`);
  }
  const kind = isModelWritten(plugin) ? 'model-written sample' : 'sample';
  const origin = sample.query ? `, the ${kind} for ${JSON.stringify(sample.query)}` : '';
  const note = `${cause.message} Showing ${plugin}/${sample.file}${origin}.`;
  return { status: 200, data: readJson(join(dirOf(plugin), sample.file)), source: 'sample', note };
}

function record(
  { endpoint: { plugin }, path }: Call,
  data: unknown,
  { journal, dirOf, write }: Parts,
): string {
  const search = journal.searches.get(plugin);
  if (!search) return 'Not saved, as no search led to it.';
  try {
    return `Saved as ${plugin}/${recordSample(dirOf(plugin), search, { path, data }, write)}.`;
  } catch (error) {
    return `Not saved: ${messageOf(error)}`;
  }
}

function conclude(
  { call, ms, response, error }: UpstreamEvent,
  parts: Parts,
): Omit<CallReport, 'plugin' | 'url'> {
  if (error || !response) return { summary: String(error), failed: true };
  if ('note' in response) return { summary: String(response.note), standIn: String(response.note) };
  const saved = parts.mode === 'record' && response.data !== undefined && record(call, response.data, parts);
  return { summary: `${response.status} in ${Math.round(ms)} ms.${saved ? ` ${saved}` : ''}` };
}

/** Puts samples between the proxy and its upstreams, and reports each call. */
export const upstreamHooks = (parts: Parts): ServiceHooks => ({
  wrapUpstream: (upstream) => async (call) => {
    if (parts.mode === 'offline') return replay(call, new HttpError(502, OFFLINE), parts);
    try {
      return await upstream(call);
    } catch (error) {
      if (error instanceof UnreachableError && parts.mode === 'live') return replay(call, error, parts);
      throw error;
    }
  },
  onUpstream(event) {
    const { call, url } = event;
    const report = { plugin: call.endpoint.plugin, url, ...conclude(event, parts) };
    parts.journal.noteCall(call.path, call.body === undefined ? 'GET' : 'POST', report);
  },
});
