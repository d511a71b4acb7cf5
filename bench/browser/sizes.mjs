import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { atMost } from '../report.mjs';

const LIMITS_KB = { 'spice.js': 88, 'spice.slim.js': 54, 'spice.css': 12 };

export const measureSizes = () =>
  Object.entries(LIMITS_KB).map(([file, limit]) =>
    atMost(`${file}, gzip kB`, gzipSync(readFileSync(`dist/${file}`)).length / 1000, limit),
  );
