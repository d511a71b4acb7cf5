import { setFlagsFromString } from 'node:v8';

const FLAG = '--heap-growing-percent';

/**
 * V8 lets garbage reach up to three times what is in use before it collects. A server's tables and sentences are in
 * use for good, so that would be 150 MB for nothing. `node --heap-growing-percent=N` has the last word.
 */
export function collectGarbageSooner(): void {
  if (!process.execArgv.some((given) => given.startsWith(FLAG))) setFlagsFromString(`${FLAG}=30`);
}
