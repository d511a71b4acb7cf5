import { DEFAULTS, SETTINGS, type Key } from './settings';

const UNITS: Record<string, string> = { '<ms>': 'in milliseconds', '<MB>': 'in bytes' };

function describe(key: Key): object {
  const [flags, { schema }, about] = SETTINGS[key];
  const [, flag, value = ''] = /(--\S+) ?(.*)/.exec(flags)!;
  const sentence = [about[0]!.toUpperCase() + about.slice(1), UNITS[value] ?? []].flat().join(', ');
  return { description: `${sentence} (${flag}).`, ...schema, default: DEFAULTS[key] };
}

/** The JSON Schema of `spice.config.yaml`, which the build writes for editors. */
export const configSchema = (): object => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'spice.config.yaml',
  type: ['object', 'null'],
  additionalProperties: false,
  properties: Object.fromEntries(Object.keys(SETTINGS).map((key) => [key, describe(key as Key)])),
});
