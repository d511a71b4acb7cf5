import type { Translate } from 'spice-runtime/kit';
import translated from './names.json';

/** By language, country and English name. `tools/holidays/names.py` writes it. */
const NAMES: Partial<Record<string, Partial<Record<string, Partial<Record<string, string>>>>>> = translated;

const MARKED = /^(.+) \((observed|estimated|observed, estimated)\)$/;

function commonName(english: string, t: Translate): string | undefined {
  const key = english
    .toLowerCase()
    .replaceAll("'", '')
    .replace(/[^a-z]+/g, '_');
  try {
    return t(`days.${key}`);
  } catch {
    // Most holidays are one country's own, and have no text.
    return undefined;
  }
}

/** A holiday's name in the card's language: the country's own, or else the usual one, or else the English. */
export function nameOf(english: string, country: string, t: Translate): string {
  const language = t.locale.split('-')[0]!;
  const own = language === 'en' ? english : NAMES[language]?.[country]?.[english];
  if (own) return own;
  const [, plain = english, marks] = MARKED.exec(english) ?? [];
  const name = commonName(plain, t);
  if (!name || !marks) return name ?? english;
  const written = marks.split(', ').map((mark) => t(`marks.${mark}`));
  return t('marked', { name, marks: written.join(t('comma')) });
}
