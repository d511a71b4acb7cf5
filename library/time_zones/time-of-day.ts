import { HOUR, MINUTE } from '../_shared/clock';

const TIME =
  /(?:^| )(?:at )?(?:(?:12 )?(noon|midday|midnight)|(\d\d?)(?:[:.](\d\d))? ?([ap])\.?m\.?|(\d\d?)[:h](\d\d)|^(\d\d)(\d\d)(?= (?:utc|gmt|zulu)))(?= |$)/;

/** Takes `3pm`, `14:30` or `noon` out of a text, and gives the milliseconds since midnight. */
export function takeTime(text: string): [rest: string, sinceMidnight?: number] {
  const [whole, word, ...groups] = TIME.exec(text) ?? [];
  if (!whole) return [text];
  const rest = text.replace(TIME, '').trim();
  if (word) return [rest, word === 'midnight' ? 0 : 12 * HOUR];

  const half = groups[2];
  const [hours = 0, minutes = 0] = groups.filter((group) => group && group !== half).map(Number);
  if (minutes > 59 || (half ? hours < 1 || hours > 12 : hours > 23)) return [text];
  const fullHours = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  return [rest, fullHours * HOUR + minutes * MINUTE];
}
