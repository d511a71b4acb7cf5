import type { Provider } from '../server/provider';
import { addModules } from './find-modules';

export const perlProvider: Provider = {
  find: addModules,
  open: async (folders, context) => (await import('./open')).openModules(folders, context),
};
