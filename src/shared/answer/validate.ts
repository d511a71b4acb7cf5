import { isObject } from '../values';
import { OptionError } from '../option-error';
import type { AddOptions } from './options';
import { suggest } from '../suggest';

const FUNCTIONS = [
  'normalize',
  'onShow',
  'onHide',
  'onItemShown',
  'onItemSelect',
  'onItemSelected',
  'onItemUnselect',
  'onItemUnselected',
];
const OBJECTS = ['meta', 'templates', 'relevancy', 'sort_fields'];
const KNOWN = [
  ...FUNCTIONS,
  ...OBJECTS,
  ...'id name data signal sort_default view model allowMultipleCalls'.split(' '),
];

function refuseType(option: string, value: unknown, wanted: string): void {
  if (value != null)
    throw new OptionError(option, `is of type ${typeof value}. Pass ${wanted}, or leave it out.`);
}

function warnIfMisspelt(key: string, warn: (message: string) => void): void {
  const hint = suggest(key, KNOWN, Math.min(key.length / 3, 2));
  if (hint) warn(`there is no option "${key}".${hint}`);
}

/** Throws for an option that cannot work, and warns of one that looks misspelt. */
export function validate(options: AddOptions, warn: (message: string) => void): void {
  for (const key in options) if (!KNOWN.includes(key)) warnIfMisspelt(key, warn);
  for (const key in options) {
    const value = options[key as keyof AddOptions];
    if (FUNCTIONS.includes(key) && typeof value !== 'function') refuseType(key, value, 'a function');
    if (OBJECTS.includes(key) && typeof value !== 'object') refuseType(key, value, 'an object');
  }
  for (const name in options.sort_fields) {
    const compare = options.sort_fields[name];
    if (typeof compare !== 'function') refuseType(`sort_fields.${name}`, compare, 'a function');
  }
  if (options.data == null) {
    throw new OptionError('data', 'is missing. Pass an item or a list of items, or call Spice.failed.');
  }
  if (!isObject(options.templates) && options.view !== 'Map') {
    throw new OptionError('templates', `is missing. Start with templates: { group: 'text' }.`);
  }
}
