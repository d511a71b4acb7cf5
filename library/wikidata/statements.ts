// An item's statements: https://www.mediawiki.org/wiki/Wikibase/DataModel/JSON

interface Snak {
  /** An unknown value has none, nor has "no value". */
  datavalue?: { value: unknown };
}

export interface Statement {
  mainsnak: Snak;
  rank: 'preferred' | 'normal' | 'deprecated';
  qualifiers?: Record<string, Snak[]>;
}

export interface Item {
  labels?: Record<string, { value: string }>;
  aliases?: Record<string, { value: string }[]>;
  claims?: Record<string, Statement[]>;
}

export const START = 'P580';
export const END = 'P582';
export const POINT_IN_TIME = 'P585';

/** Applies to part, excluding, sourcing circumstances ("circa"), nature of statement, earliest and latest date. */
const RESERVATIONS = ['P518', 'P1011', 'P1480', 'P5102', 'P1319', 'P1326'];

export const valueOf = <Value>(snak?: Snak) => snak?.datavalue?.value as Value | undefined;

export const idOf = ({ mainsnak }: Statement) => valueOf<{ id?: string }>(mainsnak)?.id;

export const qualifierOf = ({ qualifiers }: Statement, property: string) => qualifiers?.[property]?.[0];

export const isPlain = (statement: Statement) => !RESERVATIONS.some((id) => qualifierOf(statement, id));

/** The preferred statements, or else the normal ones. */
export function bestOf({ claims }: Item, property: string): Statement[] {
  const ofRank = (wanted: Statement['rank']) =>
    claims?.[property]?.filter(({ rank }) => rank === wanted) ?? [];
  return ofRank('preferred').length ? ofRank('preferred') : ofRank('normal');
}
