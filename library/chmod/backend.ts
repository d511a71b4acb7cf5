import { defineGoodie } from 'spice-runtime/server';
import { tidy } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { factsOf, fromSymbols, toSymbols } from './mode';

const WORDS =
  /^(?:what|what's|is|are|does|do|mean|means|meaning|of|in|to|sudo|chmod|-r|file|linux|unix|permissions?|octal|number|numeric)$/i;
const OCTAL = /^0?[0-7]{3,4}$/;
/** As `ls -l` writes it, with the file's type before and a mark for access lists after. */
const SYMBOLS = /^[-dlcbps]?((?:[r-][w-][xsS-]){2}[r-][w-][xtT-])[.+@]?$/;
const PATH = /[/.*~_]/;

export default defineGoodie({
  triggers: /chmod|permission|r[w-][xs-][r-]/i,
  handle({ query }) {
    const [given = '', ...rest] = tidy(query)
      .split(' ')
      .filter((word) => !WORDS.test(word));
    if (rest.length > 1 || !rest.every((word) => PATH.test(word))) return;
    const symbols = SYMBOLS.exec(given)?.[1];
    // "403 permission" is about the web; an owner nearly always may write.
    if (
      !symbols &&
      !(OCTAL.test(given) && (/chmod/i.test(query) || /^0|^[67]..$|^4(?:00|40|44)$/.test(given)))
    )
      return;

    const mode = symbols ? fromSymbols(symbols) : parseInt(given, 8);
    const octal = mode.toString(8).padStart(3, '0');
    const heading = symbols
      ? { title: octal, subtitle: `${symbols} as a number for chmod` }
      : { title: toSymbols(mode), subtitle: `chmod ${octal}` };
    return result('Permissions', { ...heading, copy: true, code: true, facts: factsOf(mode) });
  },
});
