import { asText } from '../values';
import { unicodePattern } from './unicode-pattern';

const SPACELESS = unicodePattern(
  '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}\\p{sc=Tibt}]',
);

/** Where to cut: at the last space, unless the run that reaches the limit is in a script that has no spaces. */
function endOfLastWord(text: string, limit: number): number {
  const space = text.lastIndexOf(' ', limit - 1);
  const run = text.slice(space + 1, limit);
  return /[\u0e00-\uffff]/.test(run) && SPACELESS().test(run) ? safeCut(text, limit) : space;
}

/** Cuts between words, to at most `limit` characters. If not even one word fits, the text stays whole. */
export function ellipsis(value: unknown, limit: number): string {
  const text = asText(value);
  const end = text.length > limit ? endOfLastWord(text, limit) : 0;
  if (end <= 0) return text;
  let kept = text.slice(0, end);
  if (text.includes('>', end)) kept = kept.replace(/ ?<[a-z][^<>]*$/i, '');
  if (kept.lastIndexOf('<b>') > kept.lastIndexOf('</b>')) kept += '</b>';
  return kept.endsWith('.') ? kept : `${kept}...`;
}

/** Moves a cut back, if need be, so that it falls inside neither an entity nor an emoji. */
function safeCut(text: string, at: number): number {
  const entity = text.lastIndexOf('&', at - 1);
  const entityLength = entity < 0 ? 0 : (/^&#?\w+;/.exec(text.slice(entity, entity + 34))?.[0].length ?? 0);
  if (entity + entityLength > at) return entity;
  return new Intl.Segmenter().segment(text.slice(0, at + 2)).containing(at)?.index ?? at;
}

/** Cuts to `limit` characters, or at the last full stop or space when that is within `fuzz` of it. */
export function condense(value: unknown, limit: number, fuzz = 0, suffix = '...'): string {
  const text = asText(value);
  if (!limit || text.length <= limit) return text;
  const kept = text.slice(0, safeCut(text, limit));
  const end = kept.lastIndexOf(kept.includes('.') ? '.' : ' ');
  const isNear = end > 0 && fuzz <= limit && Math.abs(end + suffix.length - limit) < fuzz;
  return (isNear ? kept.slice(0, end) : kept) + suffix;
}
