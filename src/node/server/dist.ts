// The package's browser files, as the server names them.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Need } from '../../shared/link/needs';
import { inPackage } from '../package-root';
import type { Service } from './service';

export const distOf = ({ hooks }: Service): string => hooks.distDir ?? inPackage('dist');

export interface Release {
  /** `/dist/v/<hash of the files>/`, below which they never change. */
  folder: string;
  /** The files of the runtime and of each of its parts, with those that they import. */
  modules: Record<'runtime' | 'purify' | Exclude<Need, 'moment' | 'maps'>, string[]>;
  /** The text of `spice.css`. */
  stylesheet: string;
}

const releases = new WeakMap<Service, Release>();

function readRelease(dist: string): Release {
  const inFolder = (folder: string) => readdirSync(join(dist, folder)).map((file) => `${folder}/${file}`);
  const hash = createHash('sha256');
  for (const file of ['spice.css', ...inFolder('runtime'), ...inFolder('lib')].sort()) {
    if (/\.(js|css)$/.test(file)) hash.update(readFileSync(join(dist, file)));
  }
  const modules = JSON.parse(readFileSync(join(dist, 'runtime/modules.json'), 'utf8'));
  const stylesheet = readFileSync(join(dist, 'spice.css'), 'utf8');
  return { folder: `/dist/v/${hash.digest('hex').slice(0, 12)}/`, modules, stylesheet };
}

export function releaseOf(service: Service): Release {
  if (!releases.has(service)) releases.set(service, readRelease(distOf(service)));
  return releases.get(service)!;
}
