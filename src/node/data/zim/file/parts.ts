import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** An open file. Descriptors belong to the process, so another thread can read by them. */
export interface Part {
  descriptor: number;
  size: number;
}

/** The file is not as the format says. */
export class Damage extends Error {
  constructor(cause: string) {
    super(
      `this file is damaged: ${cause}. Compare its checksum with the publisher's, and download it again.`,
    );
  }
}

export function closeParts(parts: Part[]): void {
  for (const { descriptor } of parts) closeSync(descriptor);
}

export function openParts(files: string[]): Part[] {
  const parts: Part[] = [];
  try {
    for (const file of files) {
      const descriptor = openSync(file, 'r');
      parts.push({ descriptor, size: fstatSync(descriptor).size });
    }
    return parts;
  } catch (error) {
    closeParts(parts);
    throw error;
  }
}

export const sizeOf = (parts: Part[]): number => parts.reduce((sum, { size }) => sum + size, 0);

/** Reads the parts as one file. It gives fewer than `length` bytes only at the end. */
export function readParts(parts: Part[], position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, sizeOf(parts) - position)));
  let [done, start] = [0, 0];
  for (const { descriptor, size } of parts) {
    while (done < bytes.length && position + done < start + size) {
      const at = position + done - start;
      const count = readSync(descriptor, bytes, done, Math.min(bytes.length - done, size - at), at);
      if (!count) throw new Damage('it has become shorter since it was opened');
      done += count;
    }
    start += size;
  }
  return bytes;
}
