import { optional, remember, result, text } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { named, pasted, readTable } from './find';

const MOST_OTHERS = 5;
const PICTURE = /^\p{Extended_Pictographic}\S{0,15}$/u;

const emojiIn = remember(readTable);

export default defineGoodie({
  slots: {
    name: optional(text({ trim: true, longest: 6 })),
    pasted: optional((typed: string) => (PICTURE.test(typed) ? typed : undefined)),
  },
  handle({ slots, share, t }) {
    const all = emojiIn(share('_table.tsv'));
    const [first, ...others] = slots.pasted ? pasted(all, slots.pasted) : named(all, slots.name ?? '');
    if (!first) return;
    const facts = others
      .slice(0, MOST_OTHERS)
      .map(({ label, emoji }) => ({ label, value: emoji, copy: true }));
    return result(t('name'), {
      title: first.emoji,
      subtitle: first.label,
      copy: true,
      facts: others.length ? facts : undefined,
    });
  },
});
