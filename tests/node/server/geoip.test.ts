import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openGeoip } from '../../../src/node/server/geoip';
import { writeFolder } from '../../plugin-folder';
import { DATA_START, mmdb } from './mmdb';
import { startServer } from './support';

const LEEDS = {
  city: { names: { en: 'Leeds' } },
  country: { iso_code: 'GB', names: { en: 'United Kingdom' } },
  subdivisions: [{ iso_code: 'ENG', names: { en: 'England' } }],
  location: { latitude: 53.8, longitude: -1.55, time_zone: 'Europe/London' },
};
const LOOPBACK = mmdb(127, LEEDS);
const fileOf = (bytes) => join(writeFolder({ 'places.mmdb': bytes }), 'places.mmdb');

const PLUGIN = {
  'here/backend.js': `import { defineGoodie } from 'spice-runtime/server';
    export default defineGoodie({ triggers: { any: ['here'] }, handle: ({ loc }) => 'at ' + JSON.stringify({ ...loc }) });`,
};

async function locOf(options) {
  const server = await startServer(PLUGIN, options);
  const [{ structuredAnswer }] = await server.ask('here');
  return { ...JSON.parse(structuredAnswer.data.title.slice(3)), log: server.log() };
}

test('a handle gets the place of the reader’s address', async () => {
  expect(await locOf({ geoip: fileOf(LOOPBACK) })).toMatchObject({
    city: 'Leeds',
    region: 'ENG',
    region_name: 'England',
    country_code: 'GB',
    latitude: 53.8,
    longitude: -1.55,
    time_zone: 'Europe/London',
    postal_code: '',
    loc_str: 'Leeds, United Kingdom',
  });
});

test('the host’s hook wins, and the file speaks only where the hook says nothing', async () => {
  const geoip = fileOf(LOOPBACK);
  expect(await locOf({ geoip, location: () => ({ country_code: 'PE' }) })).toMatchObject({
    country_code: 'PE',
    city: '',
  });
  expect(await locOf({ geoip, location: () => undefined })).toMatchObject({ city: 'Leeds' });
});

test('an address that the file lacks is nowhere', async () => {
  const find = await openGeoip(fileOf(LOOPBACK));
  expect(find('::ffff:127.0.0.1')).toMatchObject({ city: 'Leeds' });
  for (const ip of ['192.0.2.1', '7f00::1', '127.x', '']) expect(find(ip), ip).toBeUndefined();
});

test.each([
  ['empty', Buffer.alloc(0)],
  ['text', 'network,city\n'],
  ['packed', gzipSync(LOOPBACK)],
  ['cut at its end', LOOPBACK.subarray(0, DATA_START + 20)],
  ['cut at its start', LOOPBACK.subarray(6)],
])('a file that is %s is refused by name', async (_, bytes) => {
  await expect(openGeoip(fileOf(bytes))).rejects.toThrow(
    /places\.mmdb is damaged, or is not a MaxMind DB file/,
  );
});

test('the server does not start with a missing file, or one of networks', async () => {
  await expect(startServer(PLUGIN, { geoip: join(writeFolder(), 'gone.mmdb') })).rejects.toThrow(
    /gone\.mmdb does not exist/,
  );
  await expect(openGeoip(fileOf(mmdb(127, {}, 'Test-ASN')))).rejects.toThrow(/Test-ASN, which has no places/);
});

test('a damaged record is logged, and costs only the location', async () => {
  const damaged = Buffer.from(LOOPBACK).fill(0, DATA_START, DATA_START + 8);
  expect(await locOf({ geoip: fileOf(damaged) })).toMatchObject({
    city: '',
    log: expect.stringContaining('places.mmdb is damaged'),
  });
});
