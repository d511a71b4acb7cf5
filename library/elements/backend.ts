import { element, optional, result, type Element, type Result, type Translate } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { measuredOf, notesOn, PROPERTIES, type Property } from './properties';

const SHOWN: Property[] = ['mass', 'configuration', 'melting', 'boiling', 'density'];

function overview(element: Element, t: Translate): Result {
  const facts = SHOWN.flatMap((property) => {
    const value = PROPERTIES[property](element, t);
    return value ? { label: t(`labels.${property}`), value } : [];
  });
  const subtitle = [t('numbered', { number: element.number }), t(`families.${measuredOf(element).family}`)];
  return { title: element.name, subtitle, facts };
}

function one(element: Element, property: Property, t: Translate): Result | undefined {
  const title = PROPERTIES[property](element, t);
  if (!title) return undefined;
  return { title, subtitle: [t(`labels.${property}`), element.name, ...notesOn(element, property, t)] };
}

export default defineGoodie({
  slots: {
    element: optional(element()),
    name: optional(element({ by: ['name'] })),
    symbol: optional(element({ by: ['symbol'] })),
    number: optional(element({ by: ['number'] })),
    property: optional(Object.keys(PROPERTIES) as Property[]),
    particles: optional(['protons', 'electrons']),
  },
  handle({ slots, t }) {
    const element = slots.element ?? slots.name ?? slots.symbol ?? slots.number;
    if (!element) return;
    const property = slots.property ?? slots.particles;
    const data = property ? one(element, property, t) : overview(element, t);
    const cell = { symbol: element.symbol, atomicNumber: element.number };
    return data && result(t('name'), { ...data, ...cell }, { aside_content: 'DDH.elements.cell' });
  },
});
