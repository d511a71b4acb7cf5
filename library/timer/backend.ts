import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { readCount } from '../_shared/numbers';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { formatSeconds } from '../_shared/watch';

const FILLER = /^(?:set|start|make)(?: me)?(?: an?| the)? |\b(?:online|countdown|count down|timer|for|of)\b/g;
const PART = /(.+?)[ -]?(?<![a-z])(h(?:ou)?rs?|h|min(?:ute)?s?|m|sec(?:ond)?s?|s)(?![a-z])(?:,? and |,? ?)/gy;
const SECONDS = { h: 3600, m: 60, s: 1 };
const DEFAULT = 5 * 60;
const LIMIT = 100 * 3600;

function readSeconds(text: string, locale: string): number | undefined {
  if (/^\d+(:[0-5]\d){1,2}$/.test(text))
    return text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  if (/^(an? |one )?hour and a half$/.test(text)) return 90 * 60;
  const parts = [...text.matchAll(PART)];
  if (parts.map(([part]) => part).join('') !== text) return undefined;
  const sizes = parts.map(([, amount = '', unit = '']) => {
    const number = readCount(amount, locale);
    return (number ?? NaN) * SECONDS[unit[0] as keyof typeof SECONDS];
  });
  return Math.round(sizes.reduce((sum, size) => sum + size));
}

export default defineGoodie({
  triggers: { any: ['timer', 'countdown'] },
  whole_words: true,
  handle({ query_raw, lang }) {
    const subject = subjectOf(query_raw);
    const length = subject.replace(FILLER, '').replace(/ +/g, ' ').trim();
    if (length.length > 50 || (!length && !subject.includes('timer'))) return;
    const seconds = length ? readSeconds(length, localeOf(lang)) : DEFAULT;
    if (!seconds || seconds < 0 || seconds >= LIMIT) return;
    const title = formatSeconds(seconds);
    const fields = [
      { label: 'Hours', value: Math.floor(seconds / 3600), size: 3600 },
      { label: 'Minutes', value: Math.floor(seconds / 60) % 60, size: 60 },
      { label: 'Seconds', value: seconds % 60, size: 1 },
    ];
    return result('Timer', { title, fields }, { content: 'DDH.timer.controls' });
  },
});
