import { defineGoodie } from 'spice-runtime/server';
import { result } from 'spice-runtime/kit';
import { readQuestion } from './question';

const LABELS = { hex: 'Hex', rgb: 'RGB', hsl: 'HSL', oklch: 'OKLCH', cmyk: 'CMYK' };
const FORMATS = Object.keys(LABELS) as (keyof typeof LABELS)[];

export default defineGoodie({
  triggers: /[#＃][\da-f]{3}|\b(?:colou?r|hex|rgb|hsl|hwb|oklch|oklab|cmyk|l(?:ab|ch)\()/i,
  async handle({ query }) {
    const question = readQuestion(query);
    const colour = question && (await import('./formats')).formatsOf(question.css);
    if (!colour) return;
    const { formats, names, isOutside, isClamped } = colour;
    const main = FORMATS.find((format) => question.wanted?.startsWith(format)) ?? 'hex';
    const facts = FORMATS.filter((format) => format !== main && format !== 'cmyk').map((format) => ({
      label: LABELS[format],
      value: formats[format],
      copy: true,
    }));
    const description =
      main === 'cmyk' ? 'CMYK by the plain formula. A printer’s profile will give other values.' : undefined;
    const name = names.length ? `${names.join(' or ')} in CSS` : undefined;
    const nearest = isOutside ? `The nearest in sRGB to ${question.css}` : undefined;
    const subtitle = isClamped ? `${question.css} is out of range, so browsers show this` : (nearest ?? name);
    const data = { title: formats[main], subtitle, description, copy: true, facts, fill: formats.hex };
    return result('Colour', data, { aside_content: 'DDH.colour.swatch' });
  },
});
