import type { Provider } from '../server/site/provider';

export const dataProvider: Provider = {
  find: (_root, folders) => folders,
  open: async () => ({ backends: [], errors: [], warnings: [], close() {} }),
};
