import { optional, result, type Slot } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { factsOf, fromSymbols, toSymbols } from './mode';

const OCTAL = /^0?[0-7]{3,4}$/;
/** As `ls -l` writes it, with the file's type before and a mark for access lists after. */
const SYMBOLS = /^[-dlcbps]?((?:[r-][w-][xsS-]){2}[r-][w-][xtT-])[.+@]?$/;
/** "403 permission" is about the web; an owner nearly always may write. */
const USUAL = /^0|^[67]..$|^4(?:00|40|44)$/;

const mode: Slot<string> = {
  read(text) {
    if (SYMBOLS.test(text)) return { value: text };
    return OCTAL.test(text) ? { value: text, doubtful: !USUAL.test(text) } : undefined;
  },
};
const symbols = (text: string) => (SYMBOLS.test(text) ? text : undefined);
const path: Slot<string> = {
  longest: 40,
  read: (text) => (/^\S*[/.*~_]\S*$/.test(text) ? { value: text } : undefined),
};

export default defineGoodie({
  triggers: { query: /^(?=.*r[w-][xs-][r-])[-dlcbps]?[-rwxsStT]{9}[.+@]?$/ },
  slots: { mode: optional(mode), symbols: optional(symbols), path: optional(path) },
  handle({ slots, query, t }) {
    const given = slots.mode ?? slots.symbols ?? query;
    const letters = SYMBOLS.exec(given)?.[1];
    if (!letters && !slots.mode) return;
    const bits = letters ? fromSymbols(letters) : parseInt(given, 8);
    const octal = bits.toString(8).padStart(3, '0');
    const heading = letters
      ? { title: octal, subtitle: t('as_number', { symbols: letters }) }
      : { title: toSymbols(bits), subtitle: `chmod ${octal}` };
    return result(t('name'), { ...heading, copy: true, code: true, facts: factsOf(bits, t) });
  },
});
