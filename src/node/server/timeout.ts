/** Rejects when `work` takes longer than `ms`. The work itself goes on. */
export function withTimeout<T>(work: T | PromiseLike<T>, ms: number, what: string): T | Promise<T> {
  if (typeof (work as PromiseLike<T> | undefined)?.then !== 'function') return work as T;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`${what} did not finish within ${ms} ms.`)), ms);
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
