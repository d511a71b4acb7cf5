import type { Entry } from './table';

/**
 * Model-written, from reading the largest towns and the capitals. GeoNames' figure for these is out by about a third or
 * more: it is decades old, or is that of a district around the town.
 */
const DOUBTED: Partial<Record<string, string>> = {
  AE: 'Abu Dhabi',
  AO: 'Luanda',
  BA: 'Sarajevo',
  BF: 'Ouagadougou',
  BO: 'La Paz',
  CD: 'Kinshasa',
  CM: 'Yaoundé',
  GB: 'Liverpool, Manchester, Birkenhead, Preston, Newport, Reading, Southend-on-Sea',
  GN: 'Camayenne',
  IN: 'Kallakurichi, Navi Mumbai, Coimbatore',
  JO: 'Amman',
  KE: 'Kakamega, Nairobi',
  KZ: 'Astana',
  MA: 'Rabat',
  ML: 'Bamako',
  MN: 'Ulan Bator',
  NZ: 'Auckland',
  PK: 'Karachi, Lahore, Islamabad',
  PY: 'Asunción',
  QA: 'Doha',
  SA: 'Riyadh',
  TD: "N'Djamena",
  TW: 'Taipei',
  US: 'Boise, Lexington, Louisville, Meads, South Boston, New South Memphis, West Raleigh, East Chattanooga, East Hampton, Tempe Junction, Metairie Terrace, Valencia',
  ZM: 'Lusaka',
};

/** Their small namesakes' figures are sound. */
const LARGE = 100_000;

export const isDoubtedTown = ({ kind, population, country, name }: Entry): boolean =>
  kind === 'city' && population >= LARGE && Boolean(DOUBTED[country]?.split(', ').includes(name));
