// Writes small ZIM files. Its zstd and xz streams hold their data as it is, so that no compressor is needed.
import { closeSync, openSync, writeSync } from 'node:fs';
import { crc32 } from 'node:zlib';

/** A black square of 48 pixels. */
export const PICTURE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAADAAAAAwAQAAAAB/ecQqAAAADUlEQVR4nGNgGAXUBAABUAAB6+YoyQAAAABJRU5ErkJggg==',
  'base64',
);

const u16 = (value) => Buffer.from(Uint16Array.of(value).buffer);
const u32 = (value) => Buffer.from(Uint32Array.of(value).buffer);
const u64 = (value) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer);
const join = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
const padded = (bytes) => join(bytes, Buffer.alloc(-bytes.length & 3));
const checked = (bytes) => join(bytes, u32(crc32(bytes)));
const varint = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >> 7)]);
const chunksOf = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  );

function zstd(bytes) {
  const blocks = chunksOf(bytes, 65_536).map((chunk, at, all) =>
    join(u32((chunk.length << 3) | Number(at === all.length - 1)).subarray(0, 3), chunk),
  );
  return join(u32(0xfd2fb528), [0, 0x68], ...blocks);
}

function xz(bytes) {
  const flags = Buffer.from([0, 1]);
  const chunks = chunksOf(bytes, 65_536).map((chunk) => join([1], u16(chunk.length - 1).reverse(), chunk));
  const block = join(checked(Buffer.from([2, 0, 0x21, 1, 0x10, 0, 0, 0])), ...chunks, [0]);
  const index = checked(padded(join([0, 1], varint(block.length + 4), varint(bytes.length))));
  const footer = join(u32(index.length / 4 - 1), flags);
  const header = join([0xfd], '7zXZ\0', checked(flags));
  return join(header, padded(block), u32(crc32(bytes)), index, u32(crc32(footer)), footer, 'YZ');
}

const PACKINGS = { none: [1, (bytes) => bytes], xz: [4, xz], zstd: [5, zstd] };
const TYPES = ['text/html', 'image/png', 'text/plain'];

function clusterOf(blobs, packing, hasLongOffsets) {
  const [code, pack] = PACKINGS[packing];
  const write = hasLongOffsets ? u64 : u32;
  let at = write(0).length * (blobs.length + 1);
  const offsets = [at, ...blobs.map((blob) => (at += blob.length))].map(write);
  return join([code | (hasLongOffsets ? 0x10 : 0)], pack(join(...offsets, ...blobs)));
}

/**
 * `pages` maps a title to its HTML, or to `{ to: title }`, and a file's name to a picture. Each page has a cluster
 * of its own. It gives the header and the rest, between which `gap` bytes belong.
 */
function layOut(pages, { isOld = false, packing = 'zstd', gap = 0, about = {} }) {
  const pathOf = (title) => title.replaceAll(' ', '_') + (isOld ? '.html' : '');
  const metadata = { Language: 'eng', Creator: 'Testpedia', Date: '2024-03-05', ...about };
  const items = [
    ...Object.entries(pages).map(([title, body]) =>
      Buffer.isBuffer(body)
        ? { name: (isOld ? 'I' : 'C') + title, title: '', body, type: 1 }
        : { name: (isOld ? 'A' : 'C') + pathOf(title), title, body, type: 0 },
    ),
    ...Object.entries(metadata).map(([name, body]) => ({ name: `M${name}`, title: '', body, type: 2 })),
  ].sort((a, b) => Buffer.from(a.name).compare(Buffer.from(b.name)));

  const clusters = [];
  const entries = items.map(({ name, title, body, type }) => {
    const [start, end] = [join([0], name[0], u32(0)), `${name.slice(1)}\0${title}\0`];
    if (body.to) return join(u16(0xffff), start, u32(items.findIndex((one) => one.title === body.to)), end);
    clusters.push(
      clusterOf([Buffer.from('other'), Buffer.from(body)], type === 1 ? 'none' : packing, gap > 0),
    );
    return join(u16(type), start, u32(clusters.length - 1), u32(1), end);
  });

  const types = Buffer.from(`${TYPES.join('\0')}\0\0`);
  let at = 80 + types.length + gap;
  const place = (pieces) => pieces.map(({ length }) => u64((at += length) - length));
  const [clusterOffsets, entryOffsets] = [place(clusters), place(entries)];
  const tables = [join(...entryOffsets), join(...clusterOffsets), Buffer.alloc(16)];
  const [entriesAt, clustersAt, checksumAt] = place(tables);
  const version = isOld ? join(u16(5), u16(0)) : join(u16(6), u16(1));
  const counts = join(u32(items.length), u32(clusters.length));
  const none = Buffer.alloc(8, 0xff);
  const header = join(
    'ZIM\x04',
    version,
    Buffer.alloc(16),
    counts,
    entriesAt,
    none,
    clustersAt,
    u64(80),
    none,
    checksumAt,
  );
  return [join(header, types), join(...clusters, ...entries, ...tables)];
}

export const zim = (pages, options = {}) => join(...layOut(pages, options));

/** The gap takes no room on disk. */
export function writeSparseZim(file, pages, gap) {
  const [head, rest] = layOut(pages, { gap });
  const descriptor = openSync(file, 'w');
  writeSync(descriptor, head);
  writeSync(descriptor, rest, 0, rest.length, head.length + gap);
  closeSync(descriptor);
}

export const page = (body, path = 'Page') =>
  `<html><head><link rel="canonical" href="https://wiki.example/${path}"></head><body><div id="mw-content-text">${body}` +
  '<div class="zim-footer"><a href="https://creativecommons.org/licenses/by-sa/4.0/">Terms</a></div></div></body></html>';

export const infobox = (rows, picture = '') =>
  `<table class="infobox vcard"><tr><td colspan="2"><img src="flag.png" width="20">${picture && `<img src="${picture}" width="200">`}</td></tr>` +
  `${rows.map(([label, value]) => `<tr><th>${label}</th>${value ? `<td>${value}</td>` : ''}</tr>`).join('')}</table>`;

export const keeperPage = (picture = './keeper.png') =>
  page(
    '<div role="note" class="hatnote"><p>For the boat of this name, see somewhere else entirely.</p></div>' +
      infobox(
        [
          ['Born', '<span style="display:none">(1901-04-02)</span>2 April 1901<br>Port Wren'],
          ['Occupation', '<ul><li>Keeper</li><li>Poet</li></ul><sup class="reference">[2]</sup>'],
        ],
        picture,
      ) +
      '<p class="mw-empty-elt"></p><p><b>Zoë O’Marr</b> kept the light at Port Wren.<sup><a href="#cite_note-1">[1]</a></sup></p>' +
      '<h2 id="Life">Life</h2><p>She was born in a storm.</p>',
    'Zoe',
  );
