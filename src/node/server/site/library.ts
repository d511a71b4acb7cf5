import { inPackage } from '../../package-root';
import { isBuilt, type BuiltFolder } from './packages/compiled';
import { packageAt } from './packages/locate';
import { readPackage } from './packages/read';

/** The answers that Spice ships. This package is a plugin package like any other, and the build compiles it. */
export const readLibrary = (): BuiltFolder[] => readPackage(packageAt(inPackage())).filter(isBuilt);
