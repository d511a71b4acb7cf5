import { InvalidArgumentError, type Command, type Option } from 'commander';
import { toggle } from './kinds';
import { SETTINGS, SettingOption, type Setting } from './settings';

/** These were released before every flag had a variable. */
const OTHER_NAMES: Record<string, string> = {
  SPICE_REDIS: 'SPICE_REDIS_URL',
  SPICE_DATABASE: 'SPICE_DATABASE_URL',
};

/** `SPICE_SET` holds what would be several flags, so it is cut before each `plugin.name=`. */
const BETWEEN_SETTINGS = /[\s,]+(?=[\p{ID_Continue}/]+\.[^\s.=]+=)/u;

/** Kubernetes sets `SPICE_PORT` to such an address in every pod, if a service is named `spice`. */
const isServiceLink = (name: string, text: string): boolean =>
  name === 'SPICE_PORT' && text.startsWith('tcp://');

export const variableOf = (flag: string): string => `SPICE_${flag.toUpperCase().replaceAll('-', '_')}`;

/** The variable and its text. An empty one is not set, as that is what Compose makes of `${UNSET}`. */
export function findVariable(flag: string): [name: string, text: string] | undefined {
  const name = variableOf(flag);
  return [OTHER_NAMES[name] ?? name, name]
    .map((one): [string, string] => [one, process.env[one]?.trim() ?? ''])
    .find(([one, text]) => text && !isServiceLink(one, text));
}

function parse(option: Option, text: string): unknown {
  if (option instanceof SettingOption) {
    const [, { fromText }]: Setting = SETTINGS[option.key];
    const parts = option.key === 'settings' ? text.split(BETWEEN_SETTINGS) : [text];
    return parts.reduce<unknown>((before, part) => fromText(part, before), undefined);
  }
  if (option.isBoolean()) return toggle.fromText(text);
  return option.parseArg ? option.parseArg(text, undefined) : text;
}

/** What a flag's variable gives it. Commander's own `env` would take `false` and an empty text for true. */
export function readVariable(command: Command, option: Option): unknown {
  const [name, text] = findVariable(option.name()) ?? [];
  try {
    return text === undefined ? undefined : parse(option, text);
  } catch (error) {
    if (!(error instanceof InvalidArgumentError)) throw error;
    return command.error(`error: the variable ${name} is invalid. ${error.message}`);
  }
}
