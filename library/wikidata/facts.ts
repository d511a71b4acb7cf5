import { DAY, dayIn, type Reader, type Translate } from 'spice-runtime/kit';
import { amountOf, UNITS, writeArea, writeHeight, writeLength, type Amount, type Written } from './amounts';
import { dateOf, readDate, writeDate, yearsBetween } from './dates';
import { bestOf, END, idOf, isPlain, qualifierOf, START, type Item, type Statement } from './statements';

interface Asking {
  t: Translate;
  reader: Reader;
  /** The names of other items, in the same order. */
  namesOf(ids: string[]): Promise<(string | undefined)[]>;
}

interface Found {
  title: string;
  /** Replaces the label of the fact that was asked for. */
  label?: string;
  notes?: string[];
}

type Finder = (item: Item, asking: Asking) => Found | undefined | Promise<Found | undefined>;

const BORN = 'P569';
const DIED = 'P570';
const INSTANCE_OF = 'P31';
const HUMAN = 'Q5';
const PROMINENCE = 'P2660';
/** Beyond this, it is likelier that a death was not recorded. */
const OLDEST = 110;
const MOST_NAMES = 10;

const asOf = ({ date }: Amount, t: Translate) => (date ? [t('asOf', { date: writeDate(date, t) })] : []);

const dated =
  (property: string): Finder =>
  (item, { t }) => {
    const date = dateOf(item, property);
    return date && { title: writeDate(date, t) };
  };

const measured =
  (
    property: string,
    units: Record<string, number>,
    write: (size: number, locale: string) => Written,
  ): Finder =>
  (item, { t, reader }) => {
    const amount = amountOf(item, property, units);
    if (!amount) return undefined;
    const [metric, imperial] = write(amount.size, t.locale);
    const [title, other] = reader.country === 'US' ? [imperial, metric] : [metric, imperial];
    return { title, notes: [other, ...asOf(amount, t)] };
  };

function withYears(name: string, statement: Statement, t: Translate): string {
  const [from, to] = [START, END].map((id) => readDate(qualifierOf(statement, id))?.parts[0]);
  if (qualifierOf(statement, END)) return `${name} (${from ?? '?'}–${to ?? '?'})`;
  return from ? t('married', { name, year: String(from) }) : name;
}

/** A list with a name missing would pass for the whole, so it is all or nothing. */
const named =
  (property: string, { most = MOST_NAMES, hasYears = false } = {}): Finder =>
  async (item, { t, namesOf }) => {
    const statements = bestOf(item, property).filter((one) => hasYears || !qualifierOf(one, END));
    const ids = statements.filter(isPlain).flatMap((statement) => idOf(statement) ?? []);
    if (!ids.length || ids.length < statements.length || ids.length > most) return undefined;
    const names = await namesOf(ids);
    if (names.includes(undefined)) return undefined;
    const written = statements.map((one, at) => (hasYears ? withYears(names[at]!, one, t) : names[at]!));
    return { title: new Intl.ListFormat(t.locale).format(new Set(written)) };
  };

const ageAtDeath: Finder = (item, { t }) => {
  const [born, died] = [dateOf(item, BORN), dateOf(item, DIED)];
  const years = born && died && yearsBetween(born, died);
  if (!born || !died || years === undefined) return undefined;
  const notes = [`${writeDate(born, t)} – ${writeDate(died, t)}`];
  return { title: t('years', { years }), label: t('labels.ageAtDeath'), notes };
};

const age: Finder = (item, asking) => {
  // A character in a story does not grow older.
  if (!bestOf(item, INSTANCE_OF).some((statement) => idOf(statement) === HUMAN)) return undefined;
  if (bestOf(item, DIED).length) return ageAtDeath(item, asking);
  const { t, reader } = asking;
  const born = dateOf(item, BORN);
  const now = new Date(dayIn(reader.zone || 'UTC') * DAY);
  const today = { parts: [now.getUTCFullYear(), now.getUTCMonth() + 1, now.getUTCDate()], isJulian: false };
  const years = born && yearsBetween(born, today);
  if (!born || years === undefined || years > OLDEST) return undefined;
  return { title: t('years', { years }), notes: [t('bornOn', { date: writeDate(born, t) })] };
};

const elevation = measured('P2044', UNITS.length, writeHeight);

/** How tall a mountain is means how high its summit is. */
const height: Finder = async (item, asking) => {
  if (!bestOf(item, PROMINENCE).length) return measured('P2048', UNITS.length, writeHeight)(item, asking);
  const found = await elevation(item, asking);
  return found && { ...found, label: asking.t('labels.elevation') };
};

const population: Finder = (item, { t }) => {
  const amount = amountOf(item, 'P1082', UNITS.count);
  return amount && { title: amount.size.toLocaleString(t.locale), notes: asOf(amount, t) };
};

/** Each gives nothing where there is nothing sure to say. */
export const FACTS = {
  born: dated(BORN),
  died: dated(DIED),
  age,
  ageAtDeath,
  birthplace: named('P19', { most: 1 }),
  deathplace: named('P20', { most: 1 }),
  spouse: named('P26', { hasYears: true }),
  height,
  elevation,
  length: measured('P2043', UNITS.length, writeLength),
  population,
  area: measured('P2046', UNITS.area, writeArea),
  founded: dated('P571'),
  founder: named('P112'),
  headquarters: named('P159'),
} satisfies Record<string, Finder>;

export type FactName = keyof typeof FACTS;
