import { optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { browserColour } from './browser-colour';
import { describe, FORMATS } from './card';
import { readAnyCode, readCode, readName, readTriple } from './notation';

/** What the picker opens on. */
const FIRST_PICK = '#3b82c4';

const notation = (read: (typed: string) => string | undefined) =>
  optional({
    longest: 32,
    read(typed: string) {
      const value = read(typed);
      return value === undefined ? undefined : { value };
    },
  });

export default defineGoodie({
  triggers: { query: /^(?:[#＃][\da-f]{3,8}|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)) ?[(\d].{3,80})$/i },
  slots: {
    code: notation(readCode),
    any: notation(readAnyCode),
    triple: notation(readTriple),
    name: optional(readName),
    format: optional(FORMATS),
  },
  handle({ slots, query, t }) {
    // "123456 in hex" is about a number.
    if (slots.mayBeNumber && slots.format === 'hex') return;
    const css =
      slots.code ?? slots.any ?? slots.triple ?? slots.name ?? (slots.picker ? FIRST_PICK : readCode(query));
    const colour = css && browserColour(css);
    if (!colour) return;
    const data = describe(colour.shown, colour.given, slots.format ?? 'hex', t);
    if (colour.change) data.subtitle = t(colour.change, { colour: css });
    return result(t('name'), data, { aside_content: 'DDH.colour.swatch', content: 'DDH.colour.picker' });
  },
});
