import { DAY, dayIn } from '../../../../shared/kit/clock';
import type { Slot, SlotContext } from '../../../../shared/sentences/slot';
import { duration } from '../duration';
import { plain, type Pieces } from '../forms';
import { dependsOnCountry } from './feasts';
import { readFigures, saidYear } from './figures';
import { resolve, type DateValue, type Look, type Said } from './resolve';
import { dateWordsIn, type DateUnit, type DateWords } from './words';

export { dateFrom, type DateValue } from './resolve';

export interface DateOptions {
  /** The tense of the sentence, which decides a missing week, year or century. Default: the next such date. */
  look?: Look;
  /** Reads a month (`may 2030`) or a year (`next year`) in place of a day, and gives its first day. */
  unit?: DateUnit;
}

const lengths = duration();

/** `in 3 days`. Hours, and parts of a month, lead to no one day. */
function readAway(text: string, sign: number, context: SlotContext): Said[] {
  const length = lengths.read(text, context)?.value;
  if (!length || length.parts.hours || length.parts.minutes || length.parts.seconds) return [];
  const [months, days] = [length.months, (length.seconds * 1000) / DAY];
  return Number.isInteger(months) && Number.isInteger(days)
    ? [{ months: sign * months || 0, days: sign * days || 0 }]
    : [];
}

/** What a form's pieces may say, the likeliest first. */
function readPieces(pieces: Pieces, { names, feasts }: DateWords, context: SlotContext): Said[] {
  const { ahead, ago, figures, monthNumber, year = pieces.shortYear } = pieces;
  if (ahead ?? ago) return readAway((ahead ?? ago)!, ahead ? 1 : -1, context);
  const said: Said = year ? saidYear(year) : {};
  for (const piece of Object.keys(names) as (keyof typeof names)[]) {
    const words = pieces[piece];
    if (words) said[piece] = names[piece].get(words) ?? parseInt(words);
  }
  if (monthNumber) said.month = Number(monthNumber);
  const feast = feasts.get(pieces.feast)?.id;
  if (feast) return [{ ...said, feast, ...(dependsOnCountry(feast) && { country: context.reader.country }) }];
  return figures ? readFigures(figures, context).map((each) => ({ ...said, ...each })) : [said];
}

/** A date: `4 July 2030`, `7/4`, `tomorrow`, `next friday`, `in 3 days`, `easter`. */
export function date({ look, unit = 'day' }: DateOptions = {}): Slot<DateValue> {
  return {
    longest: 16,
    read(typed, context) {
      const words = dateWordsIn(context.language);
      if (!words) return undefined;
      const text = plain(typed);
      for (const pieces of words.match[unit](text)) {
        for (const said of readPieces(pieces, words, context)) {
          const feast = words.feasts.get(pieces.feast)?.name;
          const value = resolve({ ...said, ...(look && { look }) }, dayIn(context.reader.zone), feast);
          // `3/4` is also a fraction, and `1.5` a number.
          const doubtful = words.doubtful.get(text) ?? /^\d+\D\d+$/.test(text);
          if (value) return { value, ...(doubtful && { doubtful }) };
        }
      }
    },
  };
}
