/**
 * Makes a pattern on first use. A literal with `\p{...}` loads Unicode tables while the script is parsed,
 * which would double the time that it takes to start.
 */
export function unicodePattern(source: string, flags = ''): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `${flags}u`));
}
