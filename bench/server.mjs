// Measures the built server (run `npm run build` first). Exits with 1 if a target is missed.
import { cpus } from 'node:os';
import { runParts } from './report.mjs';
import { measureAudience } from './server/audience.mjs';
import { measureLibrary } from './server/library.mjs';
import { measureMemory } from './server/memory.mjs';
import { measureProxy } from './server/proxy.mjs';
import { measureTriggers } from './server/triggers.mjs';

console.log(`Server: Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
await runParts({
  triggers: measureTriggers,
  library: measureLibrary,
  proxy: measureProxy,
  memory: measureMemory,
  audience: measureAudience,
});
