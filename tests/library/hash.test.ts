import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('hash');

test.each([
  ['md5 hello world', '5eb63bbbe01eeed093cb22bb8f5acdc3'],
  ['sha1 Abc', '915858afa2278f25527f192038108346164b47f2'],
  ['SHA-1 hash of a  b?', 'b9916e421c5cd7d1224a43ca4281127bc5f45f0d'],
  ['md5sum it’s', '811e561c4027a1b7f5c4a29b814eb8f3'],
  ['md5 " a "', 'e49736f09a17efd3daec360132426f43'],
  ['md5 ""', 'd41d8cd98f00b204e9800998ecf8427e'],
  ['md5 of the empty string', 'd41d8cd98f00b204e9800998ecf8427e'],
  ['md5: collision attack', 'dcb8872d3a27dc3e2d1fe6ac446e2c31'],
  ['hello to md5', '5d41402abc4b2a76b9719d911017c592'],
  ['sha256 For Élise', '9faf4a7c4398280ba456d6f0f0f26ab70eec30404f6f41c132ab59efcbb3e082'],
  ['md5 Hash Browns', '19b4a6993ca878c5824025b311cfe860'],
  ["md5 'a b'", '0cc9cd4dd26c5137b675a0d819cb9ab0'],
  ['MD5 Hash of To Be', 'e1821bd682d0a0326ca6a0b937a97d3d'],
  ['md5 hash hello, please?', '21d40ab3849525985fbeda132cf343bd'],
  ['md5 "hash of x"', '495c3da4879a92a82e5e9b2321da276f'],
  ['md5: for you', '2589dac04658c6660cea811a2f7351bb'],
  ['md5 (hash of x)', 'a232b3dc701db2392f8ab08a110502f0'],
  ['"up to" md5', 'c5ba44eeb891c7c4dc452f150a70e3bd'],
  ['md5 password', '5f4dcc3b5aa765d61d8327deb882cf99'],
  ['sha 256 abc', 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'],
  ['sha3-224 abc', 'e642824c3f8cf24ad09234ee7d3c766fc9a3a5168d0c94ad73b46fdf'],
  ['ripemd160 abc', '8eb208f7e05d987a9b044a8e98c6b087f15a0bfc'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  'hash browns',
  'md5',
  'md5 hash',
  'md5 collision attack',
  'md5 vs sha1',
  'sha256 in python',
  'sha256 checksum',
  'sha256 generator',
  'is md5 secure',
  'sha1 deprecated',
  'md5 hash of a file',
  'md5 5eb63bbbe01eeed093cb22bb8f5acdc3',
  'sha na na',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('hashes the whole of a long text', async () => {
  expect((await ask(`md5 ${'a '.repeat(600)}z`)).title).toBe('11b4fc95513e747c15a0b7d4087646ab');
});
