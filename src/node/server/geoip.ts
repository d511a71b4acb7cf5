// The option `geoip`: a MaxMind DB file says where a reader's address is.
import { readFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import type { CityResponse } from 'mmdb-lib';
import type { Location } from './backend/types';

export type FindAddress = (ip: string) => Partial<Location> | undefined;

const FIX = 'Give the path of an unpacked .mmdb file of cities or countries, such as GeoLite2-City.mmdb.';

/** In the format, this many zeros part the search tree from the data. */
const SEPARATOR = Buffer.alloc(16);

/** Files of networks, providers or threats have the same format, and say what they hold only in their type. */
const HAS_PLACES = /city|country|enterprise|location/i;

function toLocation({
  city,
  continent,
  country,
  location,
  postal,
  subdivisions,
}: CityResponse): Partial<Location> {
  const [region] = subdivisions ?? [];
  return {
    country_code: country?.iso_code,
    country_name: country?.names?.en,
    region: region?.iso_code,
    region_name: region?.names?.en,
    city: city?.names?.en,
    postal_code: postal?.code,
    latitude: location?.latitude,
    longitude: location?.longitude,
    time_zone: location?.time_zone,
    continent_code: continent?.code,
    metro_code: location?.metro_code,
  };
}

async function readerFor(file: string) {
  const bytes = await readFile(file).catch((cause: NodeJS.ErrnoException) => {
    const fault = cause.code === 'ENOENT' ? 'does not exist' : `cannot be read (${cause.code})`;
    throw new Error(`The geoip file ${file} ${fault}. ${FIX}`, { cause });
  });
  const { Reader } = await import('mmdb-lib');
  try {
    const reader = new Reader<CityResponse>(bytes);
    const { searchTreeSize: end } = reader.metadata;
    if (bytes.subarray(end, end + SEPARATOR.length).equals(SEPARATOR)) return reader;
    throw new Error('The search tree does not end where the metadata says.');
  } catch (cause) {
    throw new Error(`The geoip file ${file} is damaged, or is not a MaxMind DB file. ${FIX}`, { cause });
  }
}

/** Reads the whole file into memory, so that it can be replaced while the server runs. */
export async function openGeoip(file: string): Promise<FindAddress> {
  if (typeof file !== 'string' || !file) throw new Error(`The option "geoip" must name a file. ${FIX}`);
  const reader = await readerFor(file);
  const { databaseType, ipVersion } = reader.metadata;
  if (!HAS_PLACES.test(databaseType))
    throw new Error(`The geoip file ${file} is a ${databaseType}, which has no places. ${FIX}`);

  return (ip) => {
    // A socket that listens on both families writes an IPv4 address so.
    const address = ip.replace(/^::ffff:(?=\d+\.)/i, '');
    const version = isIP(address);
    // The reader would take the start of an IPv6 address for an IPv4 one.
    if (!version || version > ipVersion) return undefined;
    try {
      const found = reader.get(address);
      return found ? toLocation(found) : undefined;
    } catch (cause) {
      throw new Error(`The geoip file ${file} is damaged. Download it again.`, { cause });
    }
  };
}
