import { isAbsolute, relative, resolve, sep } from 'node:path';
import { readText } from '../../compile/read-text';

/** Makes a handle's `share`: it reads each file once, and none that is hidden or outside the folder. */
export function createShare(dir: string | undefined): (file: string) => string {
  const texts = new Map<string, string>();
  return (file) => {
    if (!dir) throw new Error('share() needs the plugin\'s folder. Give the back end a "dir".');
    const path = resolve(dir, file);
    const inside = relative(dir, path);
    if (isAbsolute(inside) || inside.split(sep).some((segment) => segment.startsWith('.'))) {
      throw new Error("share() reads only the files in the plugin's folder, and no hidden ones.");
    }
    if (!texts.has(path)) texts.set(path, readText(path));
    return texts.get(path)!;
  };
}
