declare module 'unicode-name' {
  export function unicodeBaseName(point: number): string | undefined;
  export function unicodeReadableName(point: number): string | undefined;
  export function unicodeSequenceName(characters: string): string | undefined;
}
