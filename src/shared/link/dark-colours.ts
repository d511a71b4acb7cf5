import type { Declaration, Rule } from 'postcss';

const COLOUR = /#(?:[\da-f]{3}){1,2}\b|\b(?:black|white)\b|rgb\(\s*\d+[\s,]+\d+[\s,]+\d+\s*\)/i;
const NAMED: Record<string, string> = { black: '#000', white: '#fff' };

function channelsOf(colour: string): number[] {
  if (colour.includes('(')) return colour.match(/\d+/g)!.map(Number);
  const hex = (NAMED[colour.toLowerCase()] ?? colour).slice(1);
  const pairs = hex.length === 3 ? [...hex].map((digit) => digit + digit) : hex.match(/../g)!;
  return pairs.map((pair) => parseInt(pair, 16));
}

/** From 0 for black to 1 for white, and how far the colour is from grey. */
function measure(colour: string): { lightness: number; chroma: number } {
  const [red = 0, green = 0, blue = 0] = channelsOf(colour).map((channel) => channel / 255);
  return {
    lightness: 0.3 * red + 0.59 * green + 0.11 * blue,
    chroma: Math.max(red, green, blue) - Math.min(red, green, blue),
  };
}

function isPaleGrey(colour: string): boolean {
  const { lightness, chroma } = measure(colour);
  return lightness > 0.78 && chroma < 0.1;
}

function inTheDark({ prop }: Declaration, colour: string, keepsBackground: boolean): string | undefined {
  const { lightness, chroma } = measure(colour);
  if (prop === 'color') {
    // A strong colour keeps more of itself, since it says something: green for good.
    const kept = chroma > 0.3 ? 55 : 30;
    return !keepsBackground && lightness < 0.5 ? `color-mix(in srgb, ${colour} ${kept}%, #fff)` : undefined;
  }
  if (!isPaleGrey(colour)) return undefined;
  if (prop === 'box-shadow') return '#000';
  if (/^background(-color)?$/.test(prop)) return lightness > 0.97 ? 'var(--spice-card)' : 'var(--spice-line)';
  return prop.startsWith('border') ? 'var(--spice-line)' : undefined;
}

/** Most stylesheets were written for a light page. This gives their dark text and pale greys a dark-theme twin. */
export function addDarkColours(rule: Rule): void {
  if (rule.selector.includes('.dark-')) return;
  const plain = rule.nodes.filter(
    (node): node is Declaration => node.type === 'decl' && !/(?<!rgb)\(/i.test(node.value),
  );
  const keepsBackground = rule.nodes.some(
    (node) =>
      node.type === 'decl' &&
      /^background(-color)?$/.test(node.prop) &&
      !/^(none|transparent)$/.test(node.value) &&
      !(plain.includes(node) && isPaleGrey(COLOUR.exec(node.value)?.[0] ?? '#000')),
  );
  for (const declaration of plain) {
    declaration.value = declaration.value.replace(COLOUR, (colour) => {
      const dark = inTheDark(declaration, colour, keepsBackground);
      return dark ? `light-dark(${colour}, ${dark})` : colour;
    });
  }
}
