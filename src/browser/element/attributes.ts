import type { SpiceConfig } from '../page/config';

/** The settings that an element or a script tag may state, by the name of their attribute. */
export const SETTING_ATTRIBUTES =
  'query query-param theme safe-search frame-hosts search-url favicon-url flag-url map-tiles map-attribution'.split(
    ' ',
  );

export const settingOf = (attribute: string) =>
  attribute.replace(/-(.)/, (_, letter: string) => letter.toUpperCase()) as keyof SpiceConfig;

function toValue(name: string, text: string): unknown {
  if (name === 'safe-search') return text !== 'false';
  return name === 'frame-hosts' ? text.split(/[\s,]+/) : text;
}

/** The settings that `names` stand for, each as its attribute says or else as `defaults` does. */
export function readSettings(
  element: Element,
  prefix: string,
  names: string[],
  defaults: SpiceConfig = {},
): SpiceConfig {
  const settings: Record<string, unknown> = {};
  for (const name of names) {
    const key = settingOf(name);
    const text = element.getAttribute(prefix + name);
    const value = text === null ? defaults[key] : toValue(name, text);
    if (value !== undefined || key in defaults) settings[key] = value;
  }
  return settings;
}
