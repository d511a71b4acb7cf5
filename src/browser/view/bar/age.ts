import { translate } from '../../../shared/strings';
import type { Bar } from '../../page/bar';
import { create } from '../dom';
import type { Panel } from './tabs';

const UNITS = [
  ['day', 86_400],
  ['hour', 3_600],
  ['minute', 60],
] as const;

function howLongAgo(seconds: number, language: string): string {
  const [unit, size] = UNITS.find(([, size]) => seconds >= size) ?? UNITS[2];
  return new Intl.RelativeTimeFormat(language).format(-Math.max(1, Math.floor(seconds / size)), unit);
}

/** Says how old an answer is, if the server covered an outage with its last good data. */
export function showAge({ ages, settings }: Bar, { plugin, element }: Panel): void {
  const seconds = ages.get(plugin);
  if (seconds === undefined) return;
  const text = 'Last updated %s. The source is not answering.';
  // The time must be in the language of the sentence around it.
  const language =
    (translate(settings, text) !== text && /^[a-z]{2,3}\b/i.exec(document.documentElement.lang)?.[0]) || 'en';
  const note = element.querySelector(':scope > .zci__age') ?? element.appendChild(create('div', 'zci__age'));
  note.textContent = translate(settings, text, howLongAgo(seconds, language));
}
