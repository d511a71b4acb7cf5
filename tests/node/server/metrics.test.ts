import { expect, test } from 'vitest';
import { backend, sending, startProxy, startServer, startUpstream } from './support';

test('there are no counters unless they are asked for', async () => {
  const { get, service } = await startProxy();
  expect([(await get('/metrics')).status, service.metrics]).toEqual([404, undefined]);
});

test('they show which plugin is slow, failing or never shown, and hold no query', async () => {
  const upstream = await startUpstream();
  const triggers = { start: 'sow' };
  const files = {
    'seeds/backend.js': backend({ triggers, to: `${upstream.url}/$1` }, 'handle: (r) => r.remainder'),
    'shy/backend.js': backend({ triggers }, 'handle() {}'),
    'clumsy/backend.js': backend({ triggers }, 'handle: (r) => r.a.b'),
    'idle/backend.js': backend({ triggers: { start: 'reap' } }, 'handle: () => 1'),
    'broken/backend.js': '(',
  };
  const { get, service } = await startServer(files, { metrics: true });
  const call = (args) => service.proxy(service.resolve(`/js/spice/seeds/${args}`));
  await service.answers('sow radicchio');
  await service.answers('radicchio');
  await call('radicchio');
  await call('radicchio');
  for (const status of [404, 429, 200]) {
    upstream.respond = sending('', {}, status);
    await call(`radicchio${status}`);
  }

  const { text, headers } = await get('/metrics');
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      'spice_queries_total 2',
      'spice_hits_total{plugin="seeds",outcome="answered"} 1',
      'spice_hits_total{plugin="shy",outcome="declined"} 1',
      'spice_hits_total{plugin="clumsy",outcome="threw"} 1',
      'spice_hits_total{plugin="idle",outcome="answered"} 0',
      'spice_handle_seconds_count{plugin="seeds"} 1',
      'spice_calls_total{plugin="seeds",cache="hit",result="data"} 1',
      'spice_calls_total{plugin="seeds",cache="miss",result="none"} 3',
      ...['data', 'no data', 'failed', 'held back'].map(
        (outcome) => `spice_upstream_requests_total{plugin="seeds",outcome="${outcome}"} 1`,
      ),
      'spice_upstream_seconds_count{plugin="seeds"} 3',
      'spice_plugin_loaded{plugin="seeds"} 1',
      'spice_plugin_loaded{plugin="broken"} 0',
      'spice_cache_shared 0',
    ]),
  );
  expect(text).not.toContain('radicchio');
  expect(headers['content-type']).toContain('version=0.0.4');
  expect(headers['access-control-allow-origin']).toBeUndefined();
});
