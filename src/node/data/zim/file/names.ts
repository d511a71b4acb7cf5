import { basename, dirname, join } from 'node:path';
import { list } from '../../find/files';

/** A whole file, or one part of a split one: `.zimaa`, `.zimab`… */
export const ZIM = /\.zim([a-z]{2})?$/i;

export const stemOf = (file: string): string => basename(file).replace(ZIM, '');

/** The ZIM files among a folder's sorted names. A split one is given by its first part. */
export function zimsAmong(names: string[]): string[] {
  const found = names.filter((name) => ZIM.test(name));
  return found.filter((name, at) => found.findIndex((other) => stemOf(other) === stemOf(name)) === at);
}

/** A file's parts, in order. */
export function partsOf(file: string): string[] {
  const isPart = (name: string) => Boolean(ZIM.exec(name)?.[1]);
  if (!isPart(file)) return [file];
  const names = list(dirname(file)).files.filter((name) => isPart(name) && stemOf(name) === stemOf(file));
  return names.map((name) => join(dirname(file), name));
}
