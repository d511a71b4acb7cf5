import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { CacheResult } from './cache/cache';
import type { Outcome } from './engine/engine';
import type { Health } from './health';
import type { UpstreamEvent } from './proxy/proxy';
import type { Site } from './site/site';

/** Counts what each plugin does. Every label is a plugin's path or a fixed word, so none can hold a query. */
export class Metrics {
  readonly #registry = new Registry();
  readonly contentType: string = this.#registry.contentType;

  readonly #queries = this.#counter('queries', 'Queries asked.', []);
  readonly #hits = this.#counter('hits', 'Times that a plugin fired, by how it ended.', [
    'plugin',
    'outcome',
  ]);
  readonly #calls = this.#counter('calls', 'Calls, by what the reader got.', ['plugin', 'cache', 'result']);
  readonly #requests = this.#counter('upstream_requests', 'Calls that needed the upstream.', [
    'plugin',
    'outcome',
  ]);
  readonly #handleTime = this.#timer('handle', 'Time in handle.', [0.001, 0.01, 0.05, 0.25, 1, 2]);
  readonly #upstreamTime = this.#timer(
    'upstream',
    'Time to fetch a call.',
    [0.05, 0.1, 0.25, 0.5, 1, 2.5, 5],
  );
  readonly #loaded = this.#gauge('plugin_loaded', '1 if a plugin loaded, and 0 if it failed to.', ['plugin']);
  readonly #shared = this.#gauge('cache_shared', '1 while Redis takes what this server stores.', []);
  readonly #up = this.#gauge('service_up', '1 while Perl, PostgreSQL or Redis is up.', ['service']);

  #counter<L extends string>(name: string, help: string, labelNames: L[]) {
    return new Counter({ name: `spice_${name}_total`, help, labelNames, registers: [this.#registry] });
  }

  #gauge<L extends string>(name: string, help: string, labelNames: L[]) {
    return new Gauge({ name: `spice_${name}`, help, labelNames, registers: [this.#registry] });
  }

  #timer(name: string, help: string, buckets: number[]) {
    const registers = [this.#registry];
    return new Histogram({ name: `spice_${name}_seconds`, help, buckets, labelNames: ['plugin'], registers });
  }

  /** Starts each plugin at 0, so that one that never answers can be seen. */
  noteSite({ plugins, errors }: Site): void {
    this.#loaded.reset();
    for (const [plugin, { backend }] of plugins) {
      this.#loaded.set({ plugin }, 1);
      if (!backend) continue;
      for (const outcome of ['answered', 'threw']) this.#hits.inc({ plugin, outcome }, 0);
    }
    for (const { plugin } of errors) if (plugin) this.#loaded.set({ plugin }, 0);
  }

  countQuery(): void {
    this.#queries.inc();
  }

  countHit({ name: plugin, status }: Outcome, ms: number): void {
    this.#hits.inc({ plugin, outcome: status });
    if (status !== 'skipped' && status !== 'unsafe') this.#handleTime.observe({ plugin }, ms / 1000);
  }

  countCall(plugin: string, { state, reply }: CacheResult): void {
    this.#calls.inc({ plugin, cache: state, result: reply.status === 200 ? 'data' : 'none' });
  }

  countUpstream({ call, outcome, ms }: UpstreamEvent): void {
    const { plugin } = call.endpoint;
    this.#requests.inc({ plugin, outcome });
    if (outcome !== 'held back') this.#upstreamTime.observe({ plugin }, ms / 1000);
  }

  /** In Prometheus's text format. */
  report({ cache, services }: Health): Promise<string> {
    this.#shared.set(Number(cache === 'redis'));
    this.#up.reset();
    for (const [service, isUp] of Object.entries(services)) this.#up.set({ service }, Number(isUp));
    return this.#registry.metrics();
  }
}
