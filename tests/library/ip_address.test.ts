import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('ip_address');

test.each([
  ['what is my ip', '192.0.2.1'],
  ['What’s my IP address?', '192.0.2.1'],
  ['my public ip', '192.0.2.1'],
  ['ip', '192.0.2.1'],
  ['whatismyip', '192.0.2.1'],
  ['how do i find my ip address', '192.0.2.1'],
  ['what is my ipv4', '192.0.2.1'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each(['what is ip', 'what is an ip address', 'hide my ip', 'my ipv6', 'ip man', 'my router ip'])(
  'keeps quiet for %s',
  async (query) => {
    expect(await ask(query)).toBeUndefined();
  },
);

test.each([
  ['127.0.0.1', '127.0.0.1', /loopback/],
  ['::1', '::1', /loopback/],
  ['::ffff:10.1.2.3', '10.1.2.3', /private/],
  ['fd00::1', 'fd00::1', /private/],
  ['100.64.0.1', '100.64.0.1', /shared/],
])('says that %s is not public', async (ip, title, note) => {
  expect(await ask('my ip', { ip })).toMatchObject({ title, description: expect.stringMatching(note) });
});

test('adds nothing to a public address, and keeps quiet with none', async () => {
  expect(await ask('my ip', { ip: '93.184.216.34' })).not.toHaveProperty('description');
  expect(await ask('my ip', { ip: '' })).toBeUndefined();
});
