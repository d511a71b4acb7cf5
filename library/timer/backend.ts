import { duration, optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { faceOf } from './face';

const DEFAULT = { months: 0, seconds: 5 * 60 };
const LIMIT = 100 * 3600;

export default defineGoodie({
  slots: { length: optional(duration()) },
  handle({ slots, t }) {
    const { months, seconds } = slots.length ?? DEFAULT;
    if (months || seconds < 1 || seconds >= LIMIT) return;
    return result(t('name'), { ...faceOf(Math.round(seconds)) }, { content: 'DDH.timer.controls' });
  },
});
