import { number, optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { LONGEST, SHORTEST } from './make';

const USUAL_LENGTH = 20;

export default defineGoodie({
  slots: {
    size: optional(number({ whole: true, min: SHORTEST, max: LONGEST })),
    symbols: optional(['with', 'without']),
  },
  handle({ slots: { size = USUAL_LENGTH, symbols }, t }) {
    // The server never knows the password: the script puts it in place of these dots.
    const card = { title: '•'.repeat(size), subtitle: t('subtitle'), copy: true, code: true };
    const controls = {
      size,
      shortest: SHORTEST,
      longest: LONGEST,
      digits: true,
      symbols: symbols !== 'without',
    };
    return result(t('name'), { ...card, ...controls }, { content: 'DDH.password.controls' });
  },
});
