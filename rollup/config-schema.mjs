import { importSource } from './import-source.mjs';

/** Writes the JSON Schema that editors check `spice.config.yaml` with. */
export const configSchema = () => ({
  name: 'config-schema',
  async generateBundle() {
    const { configSchema } = await importSource('src/node/cli/config/schema.ts');
    const source = JSON.stringify(configSchema(), null, 2);
    this.emitFile({ type: 'asset', fileName: 'spice.config.schema.json', source });
  },
});
