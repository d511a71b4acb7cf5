import { defineGoodie } from 'spice-runtime/server';
import { define } from './definition';
import { questionsIn } from './question';

export default defineGoodie({
  triggers: {
    any: 'define defined definition definitions defination defintion definiton def mean means meant meaning meanings'.split(
      ' ',
    ),
  },
  handle: ({ query_raw }) => questionsIn(query_raw).map(define).find(Boolean),
});
