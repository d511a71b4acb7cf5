import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { readRequest } from './read';

const LONGEST = 300;
const NAMES: Record<number, string> = { 2: 'Binary', 8: 'Octal', 10: 'Decimal', 16: 'Hexadecimal' };
const nameOf = (base: number) => NAMES[base] ?? `Base ${base}`;

export default defineGoodie({
  triggers: {
    query_lc:
      /\b(?:0[box]|(?:bin(?:ary)?|ternary|oct(?:al)?|dec(?:imal)?|denary|hex(?:adecimal)?)\b|base[ -]?\d)/,
  },
  handle({ query_raw, lang }) {
    const request = query_raw.length <= LONGEST && readRequest(subjectOf(query_raw), localeOf(lang));
    if (!request) return;
    const { value, from, to } = request;
    const inBase = (base: number) => value.toString(base).toUpperCase();
    const others = [10, 16, 8, 2].filter((base) => base !== from && base !== to);
    return result('Number bases', {
      title: inBase(to),
      subtitle: `${nameOf(from)} ${inBase(from)} in ${nameOf(to).toLowerCase()}`,
      facts: others.map((base) => ({ label: nameOf(base), value: inBase(base), copy: true, code: true })),
      copy: true,
      code: true,
    });
  },
});
