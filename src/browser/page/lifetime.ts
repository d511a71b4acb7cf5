let current: AbortController | undefined;

/** Aborts when the current query's answers are cleared. All that outlives its element must listen to it. */
export const queryLifetime = (): AbortSignal => (current ??= new AbortController()).signal;

export function endQuery(): void {
  current?.abort();
  current = undefined;
}

export function whenEnded(signal: AbortSignal, cleanUp: () => void): void {
  if (signal.aborted) cleanUp();
  else signal.addEventListener('abort', cleanUp, { once: true });
}
