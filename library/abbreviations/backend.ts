import {
  optional,
  place,
  readerOf,
  remember,
  result,
  text,
  word,
  type Place,
  type Result,
  type Translate,
} from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';

const LETTERS = /^["“']?((?:[a-z]\.?){2,8})["”']?$/i;
/** The others whose regions have codes do not call them postal abbreviations. */
const WITH_POSTAL_CODES = ['US', 'CA', 'AU'];

const anyWord = word();
const keyOf = (text: string): string => text.toLowerCase().replace(/\(.*\)|[^\p{L}]/gu, '');

/** From `_table.tsv`, which tools/words/abbreviations.mjs writes. */
const rowsIn = remember((table) =>
  table
    .split('\n')
    .slice(1, -1)
    .map((line) => line.split('\t'))
    .map(([short = '', ...phrases]) => ({
      short,
      phrases,
      key: keyOf(short),
      phraseKeys: phrases.map(keyOf),
    })),
);

type Row = ReturnType<typeof rowsIn>[number];

const spelledOut = ({ short, phrases: [title, ...others] }: Row, t: Translate): Result => ({
  title,
  subtitle: t('usually', { short }),
  facts: others.length ? others.map((value) => ({ label: t('also'), value })) : undefined,
});

function postalCodeOf(named: Place, t: Translate): Result | undefined {
  const region = [named, ...named.others].find(({ kind }) => kind === 'region');
  if (named.kind === 'country' || !region?.regionCode || !WITH_POSTAL_CODES.includes(region.country))
    return undefined;
  return { title: region.regionCode, subtitle: [t('postal'), region.in(t.locale).label], copy: true };
}

function shortened(phrase: string, rows: Row[], t: Translate): Result | undefined {
  const key = keyOf(phrase);
  const row = rows.find(({ phraseKeys }) => phraseKeys.includes(key));
  return (
    row && {
      title: row.short,
      subtitle: t('shortFor', { phrase: row.phrases[row.phraseKeys.indexOf(key)] }),
      copy: true,
    }
  );
}

const anyPlace = place();

export default defineGoodie({
  slots: {
    short: optional((typed: string) => LETTERS.exec(typed)?.[1]),
    place: optional(anyPlace),
    phrase: optional(text({ trim: true })),
  },
  handle(request) {
    const { slots, share, t } = request;
    const rows = rowsIn(share('_table.tsv'));
    const context = { language: 'en', reader: readerOf(request) };
    const { short, phrase } = slots;
    if (slots.mayBeAWord && anyWord.read(short!, context)) return;

    const row = short ? rows.find(({ key }) => key === keyOf(short)) : undefined;
    // `texas abbreviation` has the shape of `nato abbreviation`.
    const named =
      slots.place ??
      (short && short.length > 3 && slots.either ? anyPlace.read(short, context)?.value : undefined);
    const data =
      (row && spelledOut(row, t)) ??
      (named && postalCodeOf(named, t)) ??
      shortened(phrase ?? named?.name ?? '', rows, t);
    return data && result(t('name'), data);
  },
});
