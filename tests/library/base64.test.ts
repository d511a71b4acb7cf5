import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('base64');

test.each([
  ['base64 encode café', 'Y2Fmw6k='],
  ['Base64 Encode a  b', 'YSAgYg=='],
  ['encode hello in base64', 'aGVsbG8='],
  ['hello to base64', 'aGVsbG8='],
  ['base64 Rick', 'Umljaw=='],
  ['base64 encode :pass', 'OnBhc3M='],
  ['base64 hello', 'aGVsbG8='],
  ['base64 aGVsbG8=', 'hello'],
  ['decode base64 aGVsbG8', 'hello'],
  ['aGVsbG8= from base64', 'hello'],
  ['b64 decode Pz8_', '???'],
  ['base64 encode aGk=', 'YUdrPQ=='],
  ['base64 encode "python"', 'cHl0aG9u'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  'base64',
  'base64 encode',
  'base64 decode',
  'base64 decode online',
  'base64 encoding',
  'image to base64',
  'base64 to pdf',
  'base64 encode javascript',
  'base64 decode /w==',
  'base64 decode AAAA',
  'what is base64',
  'how to decode base64',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});
