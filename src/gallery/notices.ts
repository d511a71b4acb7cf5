import type { Problem } from '../shared/gallery-protocol';
import { byId, h, type Child } from './dom';

type Tone = 'note' | 'warning' | 'error';

export const notice = (tone: Tone, lead: Child, ...rest: Child[]): HTMLElement =>
  h('div', `g-notice g-notice--${tone}`, h('div', {}, h('strong', {}, lead), ' ', ...rest));

function excerptOf({ excerpt, line }: Problem): Child {
  const rows = excerpt?.lines.map((text, index) => {
    const number = excerpt.start + index;
    return h(number === line ? 'mark' : 'span', { 'data-line': String(number) }, text || ' ');
  });
  return rows && h('pre', 'g-excerpt', ...rows);
}

export const placeOf = ({ file, line, plugin }: Problem): string =>
  file ? `${file}${line ? `:${line}` : ''}` : (plugin ?? 'Error');

export const problemNotice = (problem: Problem, tone: Tone = 'error'): HTMLElement =>
  notice(tone, placeOf(problem), problem.message, excerptOf(problem));

/** Adds a notice above the answer, unless the same one is there. */
export function showNotice(element: HTMLElement): HTMLElement {
  const notices = byId('g-notices');
  if (![...notices.children].some((other) => other.isEqualNode(element))) notices.append(element);
  return element;
}
