import { formatNumber, superscript } from '../_shared/numbers';
import type { Element } from '../_shared/periodic-table';

export interface Property {
  label: string;
  /** The source of a pattern for what people call it. */
  words: string;
  /** Nothing, where it is not known. */
  write(element: Element, locale: string): string | undefined;
  /** For a temperature, which is also given on the other scales. */
  kelvins?: 'meltingPoint' | 'boilingPoint';
}

/** Beyond this, an element's chemistry is predicted rather than measured. */
const LAST_STUDIED = 103;

const rounded = (value: number, locale: string, digits: number) =>
  formatNumber(value, locale, { maximumSignificantDigits: digits });

function temperature(kelvins: number | '', { meltingPoint, boilingPoint }: Element, locale: string) {
  const sublimes = meltingPoint && boilingPoint && boilingPoint < meltingPoint;
  if (!kelvins || sublimes) return undefined;
  return `${formatNumber(Math.round(kelvins - 273.15), locale)} °C`;
}

function density({ density, standardState }: Element, locale: string) {
  if (!density) return undefined;
  return standardState === 'gas'
    ? `${rounded(density * 1000, locale, 4)} g/L`
    : `${rounded(density, locale, 4)} g/cm³`;
}

export const PROPERTIES = {
  number: {
    label: 'Atomic number',
    words: '(?:atomic|proton) number',
    write: ({ atomicNumber }) => String(atomicNumber),
  },
  protons: {
    label: 'Protons in an atom',
    words: 'protons',
    write: ({ atomicNumber }) => String(atomicNumber),
  },
  electrons: {
    label: 'Electrons in a neutral atom',
    words: 'electrons',
    write: ({ atomicNumber }) => String(atomicNumber),
  },
  symbol: {
    label: 'Symbol',
    words: '(?:chemical|element|atomic|periodic(?: table)?) symbol|symbol(?= for| of)',
    write: ({ symbol }) => symbol,
  },
  mass: {
    label: 'Atomic mass',
    words: '(?:relative |average )?atomic (?:mass|weight)',
    write: ({ mass, isMassNumber }, locale) =>
      isMassNumber ? `About ${mass} u` : `${rounded(mass, locale, 5)} u`,
  },
  configuration: {
    label: 'Electron configuration',
    words: 'electron(?:ic)? config(?:uration)?',
    write: ({ electronicConfiguration, atomicNumber }) =>
      atomicNumber > LAST_STUDIED
        ? undefined
        : electronicConfiguration.replace(/(?<=[spdf])\d+/g, superscript),
  },
  melting: {
    label: 'Melting point',
    kelvins: 'meltingPoint',
    words: '(?:melting|freezing) (?:point|temperature)',
    write: (element, locale) => temperature(element.meltingPoint, element, locale),
  },
  boiling: {
    label: 'Boiling point',
    kelvins: 'boilingPoint',
    words: 'boiling (?:point|temperature)',
    write: (element, locale) => temperature(element.boilingPoint, element, locale),
  },
  density: { label: 'Density', words: 'density', write: density },
  electronegativity: {
    label: 'Electronegativity',
    words: 'electronegativity',
    write: ({ electronegativity }, locale) =>
      electronegativity ? formatNumber(electronegativity, locale) : undefined,
  },
} satisfies Record<string, Property>;

export function otherScales(element: Element, { kelvins }: Property, locale: string): string[] {
  const value = kelvins && element[kelvins];
  return value
    ? [`${formatNumber(value, locale)} K, about ${formatNumber(Math.round(value * 1.8 - 459.67), locale)} °F`]
    : [];
}

export function familyOf({ groupBlock, atomicNumber }: Element): string {
  if (atomicNumber > LAST_STUDIED) return 'Synthetic element';
  const family = groupBlock === 'metal' ? 'post-transition metal' : groupBlock;
  return family[0]!.toUpperCase() + family.slice(1);
}
