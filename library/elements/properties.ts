import { formatNumber, type Element, type Translate } from 'spice-runtime/kit';
import TABLE from './properties.json';

/** What has not been measured is left out. */
interface Measured {
  family: string;
  configuration?: string;
  /** In kelvins. */
  melting?: number;
  boiling?: number;
  /** In g/cm³, near room temperature. */
  density?: number;
  /** In g/L, at 0 °C and one atmosphere. */
  gasDensity?: number;
  electronegativity?: number;
}

export const measuredOf = ({ symbol }: Element): Measured => (TABLE as Record<string, Measured>)[symbol]!;

const rounded = (value: number, t: Translate, digits: number) =>
  formatNumber(value, t.locale, { maximumSignificantDigits: digits });
const whole = (value: number, t: Translate) => formatNumber(Math.round(value), t.locale);

const celsius = (kelvins: number | undefined, t: Translate) => kelvins && `${whole(kelvins - 273.15, t)} °C`;

function density(element: Element, t: Translate) {
  const { density, gasDensity } = measuredOf(element);
  return gasDensity ? `${rounded(gasDensity, t, 4)} g/L` : density && `${rounded(density, t, 4)} g/cm³`;
}

const raised = (count: string) => count.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]!);

/** Each gives nothing where the property is not known. */
export const PROPERTIES = {
  number: ({ number }) => String(number),
  protons: ({ number }) => String(number),
  electrons: ({ number }) => String(number),
  symbol: ({ symbol }) => symbol,
  mass: ({ weight, decimals }, t) => (decimals ? `${rounded(weight, t, 5)} u` : t('aboutMass', { weight })),
  configuration: (element) => measuredOf(element).configuration?.replace(/(?<=[spdf])\d+/g, raised),
  melting: (element, t) => celsius(measuredOf(element).melting, t),
  boiling: (element, t) => celsius(measuredOf(element).boiling, t),
  density,
  electronegativity(element, t) {
    const { electronegativity } = measuredOf(element);
    return electronegativity && rounded(electronegativity, t, 3);
  },
} satisfies Record<string, (element: Element, t: Translate) => string | 0 | undefined>;

export type Property = keyof typeof PROPERTIES;

/** The other scales of a temperature, the conditions of a gas, and the form of an element whose forms differ much. */
export function notesOn(element: Element, property: Property, t: Translate): string[] {
  const measured = measuredOf(element);
  const kelvins = (property === 'melting' || property === 'boiling') && measured[property];
  const hasForms = ['C', 'P'].includes(element.symbol) && (kelvins || property === 'density');
  return [
    kelvins &&
      t('otherScales', {
        kelvins: kelvins < 100 ? rounded(kelvins, t, 3) : whole(kelvins, t),
        fahrenheit: whole(kelvins * 1.8 - 459.67, t),
      }),
    property === 'density' && measured.gasDensity && t('gasConditions'),
    hasForms && t(`forms.${element.symbol}`),
  ].filter((note) => typeof note === 'string');
}
