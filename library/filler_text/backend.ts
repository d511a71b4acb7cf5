import { number, optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { write, type Unit } from './write';

const MOST: Record<Unit, number> = { word: 1000, sentence: 100, paragraph: 20 };

export default defineGoodie({
  slots: {
    count: optional(number({ whole: true, min: 1, article: true })),
    unit: optional(['word', 'sentence', 'paragraph']),
  },
  handle({ slots: { count = 1, unit = 'paragraph' }, t }) {
    if (count > MOST[unit]) return;
    const data = { paragraphs: write(count, unit), amount: t(`amount.${unit}`, { count }) };
    return {
      ...result(t('name'), data, { content: 'DDH.filler_text.content' }),
      answer: data.paragraphs.join('\n\n'),
    };
  },
});
