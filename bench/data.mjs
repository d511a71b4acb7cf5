// Measures answers from data, on generated input (run `npm run build` first). Exits with 1 if a target is missed.
// SCALE=0.1 makes every source a tenth of the size.
import { cpus } from 'node:os';
import { measureFullText } from './data/full-text.mjs';
import { measureIndexing } from './data/indexing.mjs';
import { inPostgres } from './data/run.mjs';
import { measureSources } from './data/sources.mjs';
import { measureZim } from './data/zim.mjs';
import { runParts } from './report.mjs';

console.log(`Data: Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
await runParts({
  sqlite: () => measureIndexing('SQLite'),
  postgres: () => inPostgres(measureIndexing),
  sources: measureSources,
  text: () => measureFullText('SQLite'),
  'postgres-text': () => inPostgres(measureFullText),
  zim: () => measureZim('SQLite'),
  'postgres-zim': () => inPostgres(measureZim),
});
