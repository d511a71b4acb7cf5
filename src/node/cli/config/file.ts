import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { SourceError } from '../../../shared/source-error';
import { suggest } from '../../../shared/suggest';
import { YamlValue } from '../../compile/lang/yaml';
import { UnknownPlugin } from '../../server/site/choose';
import { SETTINGS, SettingOption, type Key, type Setting, type Settings } from './settings';
import { variableOf } from './variables';

const USUAL_NAMES = ['spice.config.yaml', 'spice.config.yml'];
const KEYS = Object.keys(SETTINGS) as Key[];

/** Options of `createServer` that a file cannot or should not hold. */
const ELSEWHERE = new Map([
  ['env', 'Put keys in the environment, or in .env with `spice env set`.'],
  ['logger', 'Use "logLevel".'],
  ['location', 'Use "geoip".'],
]);

function fixFor(name: string): string {
  const flag = `--${name.replace(/^-+/, '').replace(/(?<=[a-z])(?=[A-Z])|_/g, '-')}`.toLowerCase();
  const ofFlag = KEYS.find((key) => new SettingOption(key).long === flag);
  if (ofFlag) return `Did you mean "${ofFlag}"${ofFlag.endsWith('Bytes') ? ', in bytes' : ''}?`;
  return ELSEWHERE.get(name) ?? suggest(name, KEYS).trim();
}

/** Compose and others fill in `${NAME}`. Taken as text, it would go out as a contact or a password. */
function refuseVariable(key: Key, value: YamlValue): void {
  const [written] = /\$\{\w[^{}]*\}/.exec(JSON.stringify(value.plain)) ?? [];
  // A plugin's own setting may be a template.
  if (!written || key === 'settings') return;
  const name = variableOf(new SettingOption(key).name());
  throw value.fault(`${written} is not filled in here. Leave "${key}" out, and set the variable ${name}.`);
}

function readSetting(key: Key, value: YamlValue, base: string): unknown {
  refuseVariable(key, value);
  const [, kind]: Setting = SETTINGS[key];
  try {
    return kind.fromYaml(value, key, base);
  } catch (error) {
    throw error instanceof InvalidArgumentError ? value.fault(`"${key}" is wrong. ${error.message}`) : error;
  }
}

/** A plugin's name is found to be wrong only once the plugins are read. This adds its line, if the file has it. */
export function locateInConfigFile(error: Error, given?: string): Error {
  const file = given ?? USUAL_NAMES.find(existsSync);
  if (!file || !(error instanceof UnknownPlugin)) return error;
  const value = new Map(YamlValue.read(file).entries('this file')).get(error.option);
  return value?.names.find(({ plain }) => plain === error.plugin)?.fault(error.message) ?? error;
}

/** Reads the file given, or else the working directory's if there is one. Throws a `SourceError`. */
export function readConfigFile(given?: string): Settings {
  const file = given ?? USUAL_NAMES.find(existsSync);
  if (file === undefined) return {};
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new SourceError(file, undefined, 'there is no such file. Check --config and SPICE_CONFIG.');
  const settings = YamlValue.read(file)
    .entries('this file', KEYS, (name) => ` ${fixFor(name)}`)
    .filter(([, value]) => !value.isEmpty)
    .map(([key, value]) => [key, readSetting(key as Key, value, dirname(resolve(file)))]);
  return Object.fromEntries(settings);
}
