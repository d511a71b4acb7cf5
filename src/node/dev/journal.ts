import { LRUCache } from 'lru-cache';
import { problemLine } from './problems';
import type { CallReport, Verdict } from '../../shared/gallery-protocol';
import type { Search } from './samples';

const KEPT = 500;

/** What has happened lately: printed as it happens, and kept for the page to ask about. */
export class Journal {
  readonly verdicts = new LRUCache<string, Verdict[]>({ max: KEPT });
  readonly calls = new LRUCache<string, CallReport>({ max: KEPT });
  /** By plugin. */
  readonly searches = new Map<string, Search>();

  constructor(readonly print: (line: string) => void) {}

  noteQuery(query: string, verdicts: Verdict[]): void {
    this.verdicts.set(query, verdicts);
    const fired = verdicts.filter((verdict) => verdict.fired);
    this.print(`\n${JSON.stringify(query)}`);
    if (!fired.length) this.print('  No plugin has a trigger for this query.');
    for (const { plugin, call, refusal, problem, fired: how } of fired) {
      if (!refusal) this.searches.set(plugin, { query, call });
      this.print(`  ${plugin}: trigger ${how}${call ? ` -> ${call}` : ''}`);
      if (refusal) this.print(`    ${refusal}`);
      if (problem) this.print(`    ${problemLine(problem)}`);
    }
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
