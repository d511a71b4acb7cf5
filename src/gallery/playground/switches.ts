import { h } from '../dom';

const SWITCHES = {
  width: ['Width', { '375px': 'Phone', '768px': 'Tablet', '100%': 'Full' }],
  theme: ['Theme', { light: 'Light', dark: 'Dark' }],
  direction: ['Direction', { ltr: 'LTR', rtl: 'RTL' }],
} as const;

export type Settings = Record<keyof typeof SWITCHES, string>;

/** A group of radio buttons for each setting. They write their choice into `settings`. */
export function createSwitches(settings: Settings, onChange: () => void): HTMLElement {
  const groups = (Object.keys(SWITCHES) as (keyof Settings)[]).map((name) => {
    const [title, choices] = SWITCHES[name];
    const labels = Object.entries(choices).map(([value, label]) => {
      const input = h('input', {
        type: 'radio',
        name,
        value,
        checked: settings[name] === value ? '' : undefined,
      });
      input.onchange = () => {
        settings[name] = value;
        onChange();
      };
      return h('label', {}, input, label);
    });
    return h('div', { class: 'g-switch', role: 'radiogroup', 'aria-label': title }, ...labels);
  });
  return h('div', 'g-switches', ...groups);
}
