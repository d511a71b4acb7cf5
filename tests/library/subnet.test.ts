import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('subnet');

test.each([
  ['192.168.4.77/26', '192.168.4.64/26'],
  ['subnet 10.1.2.3 255.255.0.0', '10.1.0.0/16'],
  ['cidr 172.16.5.4/12 range', '172.16.0.0/12'],
  ['0.0.0.0/0', '0.0.0.0/0'],
  ['2001:db8:abcd:12::1/48', '2001:db8:abcd::/48'],
  ['2001:db8:a:1::1/64', '2001:db8:a:1::/64'],
  ['::1.2.3.4/120', '::102:300/120'],
  ['/20 subnet mask', '255.255.240.0'],
  ['how many hosts in a /24', '255.255.255.0'],
  ['255.255.255.192 to cidr', '/26'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  '24/7',
  '9/11',
  '/24',
  '1.5/2',
  '192.168.1.1',
  '192.168.1.1/admin',
  '10.0.0.0/33',
  '300.1.1.1/8',
  '10.0.0.1 255.0.255.0',
  '12:30/2',
  '010.0.0.1/8',
  '2001:db8::/255.255.0.0',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test.each([
  ['10.0.0.77/26', '10.0.0.65 – 10.0.0.126', '62'],
  ['10.0.0.1/31', '10.0.0.0 – 10.0.0.1', '2'],
  ['10.0.0.1/32', '10.0.0.1 – 10.0.0.1', '1'],
])('%s has the hosts %s', async (query, range, count) => {
  expect((await ask(query)).facts.slice(1, 3).map(({ value }) => value)).toEqual([range, count]);
});
