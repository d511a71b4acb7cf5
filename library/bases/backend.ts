import { number, optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { digits, readDigits } from './digits';

const BASES = { binary: 2, ternary: 3, octal: 8, oct: 8, decimal: 10, hexadecimal: 16 };
const named = optional(Object.keys(BASES) as (keyof typeof BASES)[]);
const radix = optional(number({ whole: true, min: 2, max: 36 }));
/** A longer one is more likely an error code. */
const PREFIXED = /^(?:0x[\da-f]{1,4}|0b[01]{1,256}|0o[0-7]{1,86})$/i;

export default defineGoodie({
  triggers: PREFIXED,
  slots: { digits: optional(digits), from: named, to: named, fromRadix: radix, toRadix: radix },
  handle({ slots, query, t }) {
    const written = slots.digits ?? PREFIXED.exec(query.toLowerCase())?.[0];
    const given = slots.from ? BASES[slots.from] : slots.fromRadix;
    const to = slots.to ? BASES[slots.to] : (slots.toRadix ?? 10);
    if (!written || (slots.to === 'oct' && !given && written.length <= 2)) return;
    const { value, from } = readDigits(written, given, to) ?? {};
    if (value === undefined || from === undefined || from === to) return;

    const inBase = (base: number) => value.toString(base).toUpperCase();
    const others = [10, 16, 8, 2].filter((base) => base !== from && base !== to);
    return result(t('name'), {
      title: inBase(to),
      subtitle: t('reading', { from: t('base', { base: from }), digits: inBase(from), base: to }),
      facts: others.map((base) => ({
        label: t('base', { base }),
        value: inBase(base),
        copy: true,
        code: true,
      })),
      copy: true,
      code: true,
    });
  },
});
