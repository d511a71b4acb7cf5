import { ROLES, type Role, type Settings } from '../settings';

/** The headers that each role is known by, best first. */
const HEADERS: Record<Role, string[]> = {
  title: ['title', 'term', 'question', 'keyword', 'word', 'abbreviation', 'acronym', 'name', 'key'],
  text: ['text', 'answer', 'definition', 'description', 'meaning', 'abstract', 'body'],
  aliases: ['aliases', 'alias', 'synonyms', 'keywords'],
  url: ['url', 'link'],
  image: ['image', 'picture'],
  category: ['category', 'categories'],
};

/** Where each role is in a row, or -1, and the columns that are shown under their own names. */
export type Columns = Record<Role, number> & { facts: [label: string, at: number][] };

const comparable = (header: string): string =>
  header
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

/** Reads a header. Gives nothing for a row that has no title column, or nothing beside it. */
export function columnsOf(header: string[], chosen: Settings['columns'] = {}): Columns | undefined {
  const names = header.map(comparable);
  const indexOf = (name: string) => names.indexOf(comparable(name));
  const taken = new Set(ROLES.flatMap((role) => (chosen[role] ? indexOf(chosen[role]) : [])));
  const place = (role: Role) =>
    chosen[role]
      ? indexOf(chosen[role])
      : (HEADERS[role].map(indexOf).find((at) => at >= 0 && !taken.has(at)) ?? -1);
  const places = Object.fromEntries(ROLES.map((role) => [role, place(role)])) as Record<Role, number>;
  if (places.title < 0 || names.filter(Boolean).length < 2) return undefined;
  const others = [...names.keys()].filter((at) => names[at] && !Object.values(places).includes(at));
  const shown = chosen.facts?.map(indexOf).filter((at) => at >= 0) ?? others;
  return { ...places, facts: shown.map((at) => [header[at]!.trim(), at]) };
}

/** A column that the settings name and the header lacks. */
export const missingColumn = (header: string[], chosen: Settings['columns'] = {}): string | undefined =>
  Object.values(chosen)
    .flat()
    .find((name) => !header.map(comparable).includes(comparable(name)));

export const noTitleColumn = (chosen: Settings['columns']): string =>
  chosen?.title
    ? `there is no column "${chosen.title}", which source.json gives as the title, with another beside it.`
    : `there is no title column with another beside it. Call one ${HEADERS.title.slice(0, 3).join(', ')} or name, ` +
      'or say which in source.json: "columns": { "title": "Country" }.';
