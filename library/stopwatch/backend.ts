import { defineGoodie } from 'spice-runtime/server';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';

const ASKED = /^(?:(?:start|open) (?:an? |the )?)?(?:online )?stop ?watch(?: online| timer| with laps)?$/;

export default defineGoodie({
  triggers: { any: ['stopwatch', 'stop watch'] },
  whole_words: true,
  handle: ({ query_raw }) =>
    ASKED.test(subjectOf(query_raw)) &&
    result('Stopwatch', { title: '0:00.00' }, { content: 'DDH.stopwatch.controls' }),
});
