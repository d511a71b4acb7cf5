import type { PluginFolder } from '../../compile/find-plugins';
import { dataProvider } from '../../data/provider';
import { perlProvider } from '../../perl/provider';
import type { Provider } from '../provider';

/** Of two that could run one folder, the first has it. Each imports what it needs only once it has a plugin. */
export const providers: Record<NonNullable<PluginFolder['provider']>, Provider> = {
  data: dataProvider,
  perl: perlProvider,
};
