import { resolve } from 'node:path';
import { findPlugins, type PluginFolder } from '../../compile/find-plugins';
import { providers } from './providers';

/** Every plugin below `dir`: those with scripts or back ends, and those that a provider runs. */
export const discoverPlugins = (dir: string): PluginFolder[] =>
  Object.values(providers).reduce((folders, { find }) => find(resolve(dir), folders), findPlugins(dir));
