// A file of its own, since undici keeps the first timer that it makes.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setImmediate as turn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { backend, startServer } from './support';

test("connect: '20s' allows a handshake 20 s", async () => {
  const silent = createServer((socket) => onTestFinished(() => void socket.destroy()));
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void silent.close());
  const to = `https://127.0.0.1:${silent.address().port}/`;
  const { service } = await startServer({
    'seeds/backend.js': backend({ to, upstream_timeouts: { connect: '20s' } }),
  });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());

  const ended = vi.fn();
  const calling = service.proxy(service.resolve('/js/spice/seeds/')).finally(ended);
  await once(silent, 'connection');
  for (let second = 0; second < 19; second++) await vi.advanceTimersByTimeAsync(1000).then(() => turn());
  expect(ended).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1001);
  expect((await calling).reply.body.toString()).toContain('timed out while connecting');
});
