import { defineGoodie } from 'spice-runtime/server';
import { subjectOf } from '../_shared/query';
import { readerOf } from '../_shared/reader';
import { result } from 'spice-runtime/kit';
import { leapYear, length, oneDate, ordinalDay, week } from './lookups';
import { age, between, shift, until } from './sums';

const QUESTIONS = [between, until, shift, age, week, ordinalDay, leapYear, length, oneDate];

export default defineGoodie({
  triggers:
    /days?\b|\b(?:dates?|weeks?|fortnights?|months?|years?|until|till|since|between|ago|born|countdown|easter|christmas|xmas|thanksgiving|halloween|pentecost|mardi gras)\b/i,
  handle(request) {
    if (request.query_raw.length > 120) return;
    const [text, reader] = [subjectOf(request.query_raw), readerOf(request)];
    for (const question of QUESTIONS) {
      const data = question(text, reader);
      if (data) return result('Date', data);
    }
  },
});
