// Reads tables/places.gz, which tools/places writes. It is lines of text, kept as one string and parsed when needed:
//
//   a header       {"version":1,"areas":…,"towns":…,"names":…,"zones":[…]}
//   the areas      each an `Area`; a country comes before its regions
//   the towns      each a `TownLine`, from south to north
//   the names      `mailand⇥81234:de`, in the order of their bytes: a key, its rows, and the languages in which it is a word
//
// A row is the number of an area's or a town's line, after the header.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { inPackage } from '../../package-root';

const VERSION = 1;

type Translations = Partial<Record<string, string>>;

/** `famous`: known abroad, whatever its size. `district`: a part of another town. */
type Rank = 'capital' | 'famous' | 'district' | '';

type TownLine = [
  name: string,
  latitude: number,
  longitude: number,
  population: number,
  area: number,
  zone: number,
  year: number,
  county?: string,
  rank?: Rank,
  translations?: Translations,
];

interface Named {
  row: number;
  name: string;
  translations?: Translations;
  country: string;
  /** A region's is that of its towns. 0 if it is not known. */
  population: number;
  /** When its source last changed the entry. A region has none. */
  year?: number;
}

export interface Area extends Named {
  kind: 'region' | 'country';
  /** `TX` */
  code?: string;
  bounds: [south: number, west: number, north: number, east: number];
  /** The row of one town for each of its zones, the main one first. */
  clocks: number[];
  /** The row of a region's capital. */
  capital?: number;
}

export interface Town extends Named {
  kind: 'city';
  latitude: number;
  longitude: number;
  zone: string;
  rank: Rank;
  county: string;
  /** Its region, or else its country. */
  area: Area;
}

export type Entry = Area | Town;

export interface Name {
  /** With the languages in which each goes by it: none if all, or `code` for a region's code. */
  bearers: { row: number; languages: string[] }[];
  /** The languages in which it is an ordinary word too. */
  wordIn: string[];
}

interface Header {
  version: number;
  areas: number;
  towns: number;
  names: number;
  zones: string[];
}

const NOT_ASCII = /[^\0-\x7f]/;
const toBytes = (text: string): string =>
  NOT_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text;
const fromBytes = (bytes: string): string =>
  NOT_ASCII.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;

/** The first number from `low` up to `high` that is not before what is sought. */
function search(low: number, high: number, isBefore: (at: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Table {
  /** One character for each byte, which takes half the memory of decoded text. */
  readonly #bytes: string;
  readonly #starts: Uint32Array;
  readonly #header: Header;
  readonly #firstName: number;
  readonly #end: number;
  readonly #areas = new Map<number, Area>();

  constructor(file: string) {
    const bytes = (this.#bytes = gunzipSync(readFileSync(file), { chunkSize: 2 ** 20 }).toString('latin1'));
    const header = (this.#header = JSON.parse(bytes.slice(0, bytes.indexOf('\n'))) as Header);
    if (header.version !== VERSION)
      throw new Error(`${file} has version ${header.version}, not ${VERSION}. Install spice-runtime again.`);
    this.#firstName = header.areas + header.towns;
    this.#end = this.#firstName + header.names;
    this.#starts = new Uint32Array(this.#end + 1);
    for (let line = 0, start = 0; line <= this.#end; line++)
      this.#starts[line] = start = bytes.indexOf('\n', start) + 1;
  }

  #line(at: number): string {
    return this.#bytes.slice(this.#starts[at], this.#starts[at + 1]! - 1);
  }

  #isBefore(line: number, bytes: string): boolean {
    for (let at = 0, start = this.#starts[line]!; at < bytes.length; at++) {
      const lead = this.#bytes.charCodeAt(start + at) - bytes.charCodeAt(at);
      if (lead) return lead < 0;
    }
    return false;
  }

  /** The first line of the names that begins with `start`. */
  #nameLine(start: string): string | undefined {
    const bytes = toBytes(start);
    const at = search(this.#firstName, this.#end, (line) => this.#isBefore(line, bytes));
    return this.#bytes.startsWith(bytes, this.#starts[at]) ? this.#line(at) : undefined;
  }

  #area(row: number): Area {
    if (!this.#areas.has(row)) this.#areas.set(row, { row, ...JSON.parse(fromBytes(this.#line(row))) });
    return this.#areas.get(row)!;
  }

  town(row: number): Town {
    const [name, latitude, longitude, population, areaRow, zone, year, county = '', rank = '', translations] =
      JSON.parse(fromBytes(this.#line(row))) as TownLine;
    const area = this.#area(areaRow);
    const { country } = area;
    return {
      kind: 'city',
      row,
      name,
      translations,
      latitude,
      longitude,
      population,
      year,
      county,
      rank,
      area,
      country,
      zone: this.#header.zones[zone]!,
    };
  }

  entry(row: number): Entry {
    return row < this.#header.areas ? this.#area(row) : this.town(row);
  }

  countryOf(entry: Entry): Area {
    let area = entry.kind === 'city' ? entry.area : entry;
    while (area.kind !== 'country') area = this.#area(area.row - 1);
    return area;
  }

  name(key: string): Name | undefined {
    const line = this.#nameLine(`${key}\t`);
    if (!line) return undefined;
    const [, rows = '', wordIn] = line.split('\t');
    const bearers = rows.split(' ').map((bearer) => {
      const [row, ...languages] = bearer.split(':');
      return { row: Number(row), languages };
    });
    return { bearers, wordIn: wordIn?.split(' ') ?? [] };
  }

  /** Whether any name is `start`, or goes on from it with another word. */
  hasStart(start: string): boolean {
    const line = this.#nameLine(start);
    return line !== undefined && !/[a-z]/.test(line[toBytes(start).length]!);
  }

  *townsBetween(south: number, north: number): Generator<Town> {
    const first = search(this.#header.areas, this.#firstName, (row) => this.town(row).latitude < south);
    for (let row = first; row < this.#firstName; row++) {
      const town = this.town(row);
      if (town.latitude > north) return;
      yield town;
    }
  }
}

let loaded: Table | undefined;

export const table = (): Table => (loaded ??= new Table(inPackage('tables', 'places.gz')));
