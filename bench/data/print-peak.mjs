// Imported before a script, this prints the process's peak memory in KiB as it exits.
import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

// On Linux `maxRSS` starts at the size of the process that spawned this one.
const peak = () =>
  existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1]
    : process.resourceUsage().maxRSS;

process.on('exit', () => console.log(peak()));
