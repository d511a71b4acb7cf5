import type { Provider } from '../server/provider';
import { findSources } from './find/find-sources';

export const dataProvider: Provider = {
  find: findSources,
  // Loaded here, so that commands with no data source start without the parsers and the stores.
  open: async (folders, context) => (await import('./open')).openSources(folders, context),
};
