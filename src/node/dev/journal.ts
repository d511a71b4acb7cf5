import { LRUCache } from 'lru-cache';
import { problemLine } from './problems';
import type { CallReport, Problem, Verdict, Verdicts } from '../../shared/gallery-protocol';
import type { Search } from './samples';

const KEPT = 500;

/** What has happened lately: printed as it happens, and kept for the page to ask about. */
export class Journal {
  readonly verdicts = new LRUCache<string, Verdicts>({ max: KEPT });
  readonly calls = new LRUCache<string, CallReport>({ max: KEPT });
  /** By plugin. */
  readonly searches = new Map<string, Search>();

  constructor(readonly print: (line: string) => void) {}

  noteQuery(query: string, { verdicts, silence }: Verdicts): void {
    this.verdicts.set(query, { verdicts, silence });
    this.noteSearches(query, verdicts);
    this.print(`\n${JSON.stringify(query)}`);
    if (silence) this.print(`  ${silence}`);
    for (const { plugin, call, refusal, problem, fired, slots } of verdicts) {
      if (!fired) continue;
      const how = slots ? `sentence ${fired}, with ${slots}` : `trigger ${fired}`;
      this.print(`  ${plugin}: ${how}${call ? ` -> ${call}` : ''}`);
      if (refusal) this.print(`    ${refusal}`);
      if (problem) this.print(`    ${problemLine(problem)}`);
    }
  }

  noteSearches(query: string, verdicts: Verdict[]): void {
    for (const { plugin, call, refusal, fired } of verdicts)
      if (fired && !refusal) this.searches.set(plugin, { query, call });
  }

  /** Adds how a `show` ended to the verdict on its plugin's last search. */
  noteShow(plugin: string, hasResult: boolean, problem?: Problem): void {
    if (hasResult) return;
    const refusal = problem ? 'show failed.' : 'show got no data, or returned nothing.';
    const { verdicts } = this.verdicts.get(this.searches.get(plugin)?.query ?? '') ?? {};
    Object.assign(verdicts?.find((verdict) => verdict.plugin === plugin) ?? {}, { refusal, problem });
    this.print(`  ${plugin}: ${refusal}${problem ? `\n    ${problemLine(problem)}` : ''}`);
  }

  noteCall(path: string, method: string, report: CallReport): void {
    this.calls.set(path, report);
    this.print(`  ${method} ${report.url}\n    ${report.summary}`);
  }

  noteCached(path: string, state: 'hit' | 'stale'): void {
    const report = this.calls.get(path);
    if (!report) return;
    const summary = state === 'hit' ? 'From the cache.' : `${report.summary} An expired copy stands in.`;
    const failed = state === 'hit' && report.failed;
    if (!failed) this.calls.set(path, { plugin: report.plugin, url: report.url, summary });
    this.print(`  ${report.url}\n    ${summary}`);
  }
}
