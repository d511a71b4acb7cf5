/** A fault in one of a plugin's files. Its message starts with the place, as `file:line`. */
export class SourceError extends Error {
  override name = 'SourceError';

  constructor(
    readonly file: string,
    readonly line: number | undefined,
    readonly reason: string,
  ) {
    super(`${file}${line ? `:${line}` : ''}: ${reason}`);
  }
}
