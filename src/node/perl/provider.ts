import type { Provider } from '../server/site/provider';

export const perlProvider: Provider = {
  find: (_root, folders) => folders,
  open: async () => ({ backends: [], errors: [], warnings: [], close() {} }),
};
