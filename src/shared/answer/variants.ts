import { lookUp } from '../values';
import { suggest } from '../suggest';

type Size = 'small' | 'medium' | 'large';

export interface Variants {
  /** The tile's width or shape. `basic1` to `basic4` set the title and snippet together. */
  tile?: 'narrow' | 'wide' | 'xwide' | 'video' | 'poster' | 'local' | `basic${1 | 2 | 3 | 4}`;
  /** The most lines, and the size, of a tile's title. */
  tileTitle?: `${1 | 2 | 3 | 4}line` | '1line-large' | '3line-small' | '3line-large';
  /** Lets a tile's subtitle take two lines. */
  tileSubtitle?: '2line';
  /** The most room that a tile's description takes. */
  tileSnippet?: 'small' | 'large';
  /** The lines of a tile's footer. */
  tileFooter?: `${2 | 3 | 4}line`;
  /** The side of a tile that its stars are on. */
  tileRating?: 'starsLeft' | 'starsRight';
  /** The size of an `icon` card's picture. */
  iconImage?: Size;
  /** The size of an `icon` card's badge. */
  iconBadge?: Size;
  /** The size of an `icon` card's title. */
  iconTitle?: 'large';
  /** Lets a product's subtitle take the full width. */
  productSub?: 'noMax';
  /** Gives the pane the colour of the tiles. */
  detail?: 'light';
  /** The colour of an `icon` card's badge. */
  bgColor?:
    | `${'red' | 'blue'}${'' | 'Light' | 'Dark'}`
    | `dark${'' | 2}`
    | `light${'' | 2 | 3}`
    | 'purple'
    | 'green'
    | 'gold';
}

/** Reads `value:suffix` pairs into classes that share a prefix. A bare value is its own suffix. */
const classes = (prefix: string, pairs: string): Record<string, string> =>
  Object.fromEntries(
    pairs.split(' ').map((pair) => {
      const [value, suffix = value] = pair.split(':');
      return [value, prefix + suffix];
    }),
  );

const SIZES = 'small:sm medium:md large:lg';
const LINES = '2line:2 3line:3 4line:4';

/** The classes of each variant's values. They go to the slot of the variant's name. */
const variantClasses = (): Record<keyof Variants, Record<string, string>> => ({
  tile: {
    ...classes('tile--', 'narrow:c--n wide:c--w xwide:c--xw local:loc'),
    video: 'tile--b--i--vid tile--c',
    poster: 'tile--b--i--mov tile--c--n',
  },
  tileTitle: classes('tile__title--', `1line:1 ${LINES} 1line-large:1lg 3line-small:3sm 3line-large:3lg`),
  tileSubtitle: classes('tile__sub--', '2line:2'),
  tileSnippet: classes('tile__content--', 'small:sm large:lg'),
  tileFooter: classes('tile__foot--', LINES),
  tileRating: classes('tile__rating--', 'starsLeft:left starsRight:right'),
  iconImage: classes('c-icon__img-wrap--', SIZES),
  iconBadge: classes('c-icon__badge--', SIZES),
  iconTitle: classes('c-icon__title--', 'large:lg'),
  productSub: classes('c-product__subtitle--', 'noMax:nm'),
  detail: classes('detail--', 'light:l'),
  bgColor: classes(
    'bg-clr--',
    'dark:dk dark2:dk2 light:lt light2:lt2 light3:lt3 red redLight:red-light redDark:red-dark ' +
      'blue blueLight:blue-light blueDark:blue-dark purple green gold',
  ),
});

let knownClasses: ReturnType<typeof variantClasses> | undefined;

const TILE_PRESETS: Record<string, Variants> = {
  basic1: { tileTitle: '2line', tileSnippet: 'small' },
  basic2: { tileTitle: '3line-small', tileSnippet: 'large' },
  basic3: { tileTitle: '3line-large', tileSnippet: 'small' },
  basic4: { tileTitle: '1line-large', tileSnippet: 'large' },
};

/** The slots that one variant's value gives classes to. */
function variantSlots(
  variant: string,
  value: unknown,
  warn: (message: string) => void,
): Record<string, string> {
  const known = (knownClasses ??= variantClasses());
  const values = lookUp<Record<string, string>>(known, variant);
  const names = lookUp(values, value);
  if (!names) {
    const hint = values ? suggest(value, Object.keys(values)) : suggest(variant, Object.keys(known));
    warn(`templates.variants has no ${variant}: "${value}".${hint}`);
    return {};
  }
  if (variant === 'tileFooter') return { tileFoot: names, tileBody: names.replace('tile__', 'has-') };
  if (value === 'local') return { tile: names, tileFront: 'tile--loc__main', tileBack: 'tile--loc__alt' };
  return { [variant]: names };
}

/** Turns variants into classes by slot, and adds the classes that the plugin names itself. */
export function slotClasses(
  given: Variants,
  elClass: Record<string, string>,
  warn: (message: string) => void,
): Record<string, string> {
  const slots: Record<string, string> = Object.create(null);
  function add(more: Record<string, string>): void {
    for (const slot in more) slots[slot] = slots[slot] ? `${slots[slot]} ${more[slot]}` : more[slot]!;
  }

  const preset = lookUp(TILE_PRESETS, given.tile);
  const variants: Record<string, unknown> = { ...preset, ...given, ...(preset && { tile: '' }) };
  for (const name in variants) if (variants[name]) add(variantSlots(name, variants[name], warn));
  add(elClass);
  return slots;
}
