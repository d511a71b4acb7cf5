import { withoutAccents } from '../names';
import { ROLES, type Role, type Settings } from '../settings';

/** The headers that each role is known by, best first. English comes before the library's other languages. */
const WRITTEN: Record<Role, string[]> = {
  title: [
    'title term question keyword word abbreviation acronym name key',
    'titles terms questions words abbreviations acronyms names',
    'titel begriff begriffe frage fragen stichwort abkürzung titre terme termes mot nom',
    'título término términos pregunta preguntas palabra nombre termo termos pergunta perguntas palavra nome',
    'titolo termine termini domanda domande parola 标题 术语 问题 词语 名称',
  ],
  text: [
    'text answer definition description meaning abstract body',
    'answers definitions descriptions meanings explanation explanations',
    'erklärung erläuterung antwort antworten beschreibung bedeutung texte réponse réponses explication',
    'texto respuesta respuestas definición descripción significado resposta respostas definição descrição',
    'testo risposta risposte definizione descrizione significato 定义 答案 回答 解释 描述 说明',
  ],
  aliases: ['aliases alias synonyms keywords synonym synonyme synonymes sinónimos sinonimi 同义词 别名'],
  url: ['url link lien enlace 链接'],
  image: ['image picture bild imagen imagem immagine 图片'],
  category: ['category categories kategorie catégorie categoría 分类 类别'],
};

/** Where each role is in a row, or -1, and the columns that are shown under their own names. */
export type Columns = Record<Role, number> & { facts: [label: string, at: number][] };

const comparable = (header: string): string =>
  header
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

/** What a known header is told by: `Définition` and `Term(s) *` are ours too. */
const bare = (header: string): string =>
  comparable(withoutAccents(header)).replace(/\(s\)|[*\u200b\ufeff]/g, '');

const HEADERS = Object.fromEntries(
  ROLES.map((role) => [role, WRITTEN[role].join(' ').split(' ').map(bare)]),
) as Record<Role, string[]>;

/** Reads a header. Gives nothing for a row that has no title column, or nothing beside it. */
export function columnsOf(header: string[], chosen: Settings['columns'] = {}): Columns | undefined {
  const names = header.map(comparable);
  const known = header.map(bare);
  const indexOf = (name: string) => names.indexOf(comparable(name));
  const taken = new Set(ROLES.flatMap((role) => (chosen[role] ? indexOf(chosen[role]) : [])));
  const place = (role: Role) =>
    chosen[role]
      ? indexOf(chosen[role])
      : (HEADERS[role].map((name) => known.indexOf(name)).find((at) => at >= 0 && !taken.has(at)) ?? -1);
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
