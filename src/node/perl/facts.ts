import { readFileSync } from 'node:fs';
import { inPackage } from '../package-root';

/** What we know of the archives' modules that they do not say themselves. Plugins go by their packages. */
interface Facts {
  /** Plugins that run only when `only` names them, each with the reason. */
  offUnlessNamed: Record<string, string>;
  /** Plugins that declare `is_cached`, though their answers must not be reused. */
  changesWithTimeOrChance: string[];
  /** CPAN classes that handles build on every call, where one object would do. */
  slowToBuild: string[];
  /** The CPAN modules whose Debian package is not named after them. */
  inDebianAs: Record<string, string>;
  notInDebian: string[];
}

export const facts: Facts = JSON.parse(readFileSync(inPackage('perl', 'archive.json'), 'utf8'));
