import { once } from 'node:events';
import { createServer as createTlsServer } from 'node:tls';
import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseRedisAddress } from '../../../src/node/server/redis/address';
import { freePort, hasRedis, startRedis } from './redis';
import { startProxy, startServer } from './support';

const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 100 });
const healthOf = async ({ get }) => (await get('/healthz')).json();

/** A Redis with these settings, and a function that gives it a command. */
async function startNode(...settings) {
  const node = await startRedis(onTestFinished, undefined, ['repl-diskless-sync-delay 0', ...settings]);
  const admin = new Redis(node.url, {
    protocol: 2,
    password: 'plumstone',
    enableReadyCheck: false,
    lazyConnect: true,
  });
  onTestFinished(() => admin.disconnect());
  admin.on('error', () => {});
  return { ...node, host: `127.0.0.1:${node.port}`, tell: (...command) => admin.call(...command) };
}
const LOCKED = ['requirepass plumstone', 'masterauth plumstone'];
const untilReplicating = (node) =>
  until(async () => expect(await node.tell('info', 'replication')).toContain('master_link_status:up'));

/** Three masters, of which the first has a replica. */
async function startCluster() {
  const nodes = [];
  for (let count = 0; count < 4; count++) {
    const bus = await freePort();
    const settings = ['cluster-enabled yes', `cluster-port ${bus}`, 'cluster-node-timeout 1000'];
    nodes.push({ ...(await startNode(...LOCKED, ...settings, 'cluster-replica-validity-factor 0')), bus });
  }
  const [master, , , replica] = nodes;
  for (const [at, node] of nodes.entries()) {
    if (node !== replica)
      await node.tell('cluster', 'addslotsrange', at * 5462, Math.min(at * 5462 + 5461, 16_383));
    for (const { port, bus } of nodes.slice(0, at))
      await node.tell('cluster', 'meet', '127.0.0.1', port, bus);
  }
  await until(async () => replica.tell('cluster', 'replicate', await master.tell('cluster', 'myid')));
  await untilReplicating(replica);
  for (const { tell } of nodes) {
    await until(async () => expect(await tell('cluster', 'info')).toContain('cluster_state:ok'));
    await until(async () => expect(await tell('cluster', 'nodes')).toContain('slave'));
  }
  const hosts = nodes.slice(0, 2).map(({ host }) => host);
  return { master, replica, url: `redis+cluster://:plumstone@${hosts}` };
}

async function startSentinel() {
  const master = await startNode(...LOCKED);
  const replica = await startNode(...LOCKED, `replicaof 127.0.0.1 ${master.port}`);
  await untilReplicating(replica);
  const sentinel = await startNode(
    'requirepass plumstone',
    `sentinel monitor spice 127.0.0.1 ${master.port} 1`,
    'sentinel auth-pass spice plumstone',
    'sentinel down-after-milliseconds spice 1000',
    'sentinel failover-timeout spice 3000',
  );
  await until(async () =>
    expect((await sentinel.tell('sentinel', 'replicas', 'spice')).flat()).toContain('ok'),
  );
  const url = `redis+sentinel://:plumstone@${sentinel.host}/spice?sentinelPassword=plumstone`;
  return { master, replica, sentinel, url };
}

/** Two servers with no memory of their own, whose upstream repeats each call's path. */
async function startPair(redis, otherAddress = redis) {
  const options = { cacheBytes: 0, rateLimit: 0 };
  const one = await startProxy({ to: '/$1', rate_limit: '100000/hour' }, { ...options, redis });
  const two = await startServer(one.files, { ...options, redis: otherAddress });
  one.upstream.respond = ({ url }, response) => response.end(JSON.stringify(url));
  let round = 0;
  async function expectShared() {
    for (const server of [one, two])
      expect(await healthOf(server)).toMatchObject({ cache: 'redis', shared: true });
    const paths = Array.from({ length: 20 }, (_, at) => `/js/spice/seeds/shared-${round}-${at}`);
    round++;
    await Promise.all(paths.map((path) => one.get(path)));
    const replies = await Promise.all(paths.map((path) => two.get(path)));
    expect(replies.map(({ headers }) => headers['spice-cache'])).toEqual(paths.map(() => 'hit'));
  }
  return { servers: [one, two], expectShared };
}

/** Four readers, each with one call at a time and a pause between. `stop` gives their replies. */
function startLoad(servers) {
  let isRunning = true;
  const replies = [];
  const readers = [0, 1, 2, 3].map(async (reader) => {
    while (isRunning) {
      const args = `load-${replies.length % 97}`;
      replies.push([(await servers[reader % 2].get(`/js/spice/seeds/${args}`)).text, args]);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  });
  const stop = () => ((isRunning = false), Promise.all(readers).then(() => replies));
  onTestFinished(stop);
  return stop;
}

describe.skipIf(!hasRedis)('a failover', { timeout: 120_000 }, () => {
  test.each([
    ['Cluster', 'stop', startCluster],
    ['Cluster', 'freeze', startCluster],
    ['Sentinel', 'stop', startSentinel],
    ['Sentinel', 'freeze', startSentinel],
  ])('in %s, after a %s of the master, fails no call, and sharing resumes', async (kind, mishap, start) => {
    const { url, master, replica } = await start();
    // One node's plain address is enough to find a cluster.
    const plain = kind === 'Cluster' ? `redis://:plumstone@${master.host}` : url;
    const { servers, expectShared } = await startPair(url, plain);
    await until(expectShared);
    const stopLoad = startLoad(servers);
    await master[mishap]();
    await until(async () => expect((await replica.tell('role'))[0]).toBe('master'));
    await until(expectShared);
    const replies = await stopLoad();
    expect(replies.length).toBeGreaterThan(4);
    expect(replies.filter(([text, args]) => text !== `ddg_spice_seeds("/${args}");`)).toEqual([]);
    expect(servers[0].log()).toMatch(/Redis failed[^]*Redis is back/);
    expect(servers[0].log()).not.toContain('plumstone');
  });
});

describe.skipIf(!hasRedis)('/healthz', () => {
  test.each([
    ['redis full', 'maxmemory', '1', '0'],
    ['redis read-only', 'min-replicas-to-write', '1', '0'],
  ])('says %j, before any call, while memory stands in', async (cache, setting, bad, good) => {
    const { url, tell } = await startNode('requirepass plumstone');
    const server = await startProxy({}, { redis: url.replace('//', '//:plumstone@') });
    await tell('config', 'set', setting, bad);
    expect(await healthOf(server)).toMatchObject({ status: 'ok', cache, shared: false });
    await server.call();
    expect((await server.call()).headers['spice-cache']).toBe('hit');
    await tell('config', 'set', setting, good);
    expect(await healthOf(server)).toMatchObject({ cache: 'redis', shared: true });
    expect(server.log().match(/Redis (failed|is back)/g)).toEqual(['Redis failed', 'Redis is back']);
  });

  test('says that a replica is read-only', async () => {
    const master = await startRedis(onTestFinished);
    const { url } = await startRedis(onTestFinished, undefined, [`replicaof 127.0.0.1 ${master.port}`]);
    const server = await startProxy({}, { redis: url });
    expect(await healthOf(server)).toMatchObject({ cache: 'redis read-only', shared: false });
  });

  test('does not take a sentinel for a Redis', async () => {
    const master = await startRedis(onTestFinished);
    const { url } = await startRedis(onTestFinished, undefined, [
      `sentinel monitor a 127.0.0.1 ${master.port} 1`,
    ]);
    const server = await startProxy({}, { redis: url });
    expect((await healthOf(server)).shared).toBe(false);
    expect(server.log()).toContain('redis+sentinel://');
  });
});

test.each(['rediss://', 'rediss+cluster://', 'rediss+sentinel://'])('%sname sends SNI', async (scheme) => {
  const names = new Set();
  const tls = createTlsServer({ SNICallback: (name, done) => (names.add(name), done(new Error('No key.'))) });
  await once(tls.listen(0, 'localhost'), 'listening');
  onTestFinished(() => void tls.close());
  await startServer({}, { redis: `${scheme}localhost:${tls.address().port}/0` });
  await until(() => expect([...names]).toEqual(['localhost']));
});

describe('addresses', () => {
  test('may have several hosts, a password, a master and a database', () => {
    const url = 'rediss+sentinel://ann:p%40ss@a.example,[::1]:5000/main/2?sentinelPassword=x';
    expect(parseRedisAddress(url)).toMatchObject({
      nodes: [
        { host: 'a.example', port: 26_379 },
        { host: '::1', port: 5000 },
      ],
      isSecure: true,
      username: 'ann',
      password: 'p@ss',
      sentinel: { name: 'main', db: 2, sentinelPassword: 'x' },
    });
  });

  test('may have a bare @ in the password', () => {
    expect(parseRedisAddress('redis://:p@ss@a.example').password).toBe('p@ss');
  });

  test.each([
    'a.example:6379',
    'redis://:plumstone@a,b',
    'redis://:plumstone@a:port',
    'redis+cluster://:plumstone@a,',
    'redis+sentinel://:plumstone@a',
  ])('%s is refused, and not quoted', (url) => {
    expect(() => parseRedisAddress(url)).toThrow(/^(?!.*plumstone).*redis\+sentinel:\/\//);
  });
});
