import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { findElement } from '../_shared/periodic-table';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { familyOf, otherScales, PROPERTIES, type Property } from './properties';

const { mass, configuration, melting, boiling, density } = PROPERTIES;
const SHOWN: Property[] = [mass, configuration, melting, boiling, density];

const NAME = String.raw`(?:(?:an?|one) )?(?:atom of )?(?:the )?(?:element )?([a-z]+)(?: \([a-z]+\))?(?: atom)?`;
const TABLE = '(?:(?:on|in) (?:the )?)?periodic table';
const anchored = (...phrasings: string[]) =>
  new RegExp(`^(?:${phrasings.join('|')})(?: ${TABLE}| in (?:degrees )?(?:celsius|fahrenheit|kelvin))?$`);

const BY_PROPERTY = Object.values<Property>(PROPERTIES).map((property) => ({
  property,
  pattern: anchored(
    `(?:number of )?(?:${property.words}) (?:of |for |in )?${NAME}`,
    `${NAME}(?:'s)? (?:number of )?(?:${property.words})`,
    `how many (?:${property.words}) (?:(?:are )?(?:there )?in|does) ${NAME}(?: have)?`,
  ),
}));

/** A name alone gets nothing, as most who type `gold`, `mercury` or `lithium` want something else. */
const WHOLE = anchored(
  String.raw`(?:chemical )?element (?:number |symbol )?(\w+)`,
  '([a-z]+) (?:chemical )?element',
  String.raw`(?:(?:what|which) )?element (?:is|has|with) (?:the |an )?(?:atomic number |number |(?:chemical )?symbol )?(?:of )?(\w+)`,
  String.raw`atomic number (\d+)`,
  String.raw`(\w+) ${TABLE}`,
  String.raw`periodic table (\w+)`,
);

function readRequest(subject: string) {
  const asked = BY_PROPERTY.find(({ pattern }) => pattern.test(subject));
  const key = (asked?.pattern ?? WHOLE).exec(subject)?.slice(1).find(Boolean);
  const element = key && findElement(key);
  if (!element) return undefined;
  // `chemical symbol fe` asks for the name.
  const isSymbolGiven = asked?.property === PROPERTIES.symbol && key.length <= 2;
  return { element, property: isSymbolGiven ? undefined : asked?.property };
}

export default defineGoodie({
  triggers: {
    any: [
      'element',
      'atomic',
      'periodic',
      'symbol',
      'proton',
      'protons',
      'electron',
      'electrons',
      'electronic',
      'electronegativity',
      'melting',
      'freezing',
      'boiling',
      'density',
    ],
  },
  whole_words: true,
  handle({ query, lang }) {
    const request = readRequest(subjectOf(query));
    if (!request) return;
    const [{ element, property }, locale] = [request, localeOf(lang)];
    const { name, symbol, atomicNumber } = element;
    const title = property ? property.write(element, locale) : name;
    if (!title) return;
    const subtitle = property
      ? [`${property.label} of ${name.toLowerCase()}`, ...otherScales(element, property, locale)]
      : [`Element ${atomicNumber}`, familyOf(element)];
    const facts = SHOWN.map(({ label, write }) => ({ label, value: write(element, locale) ?? '' })).filter(
      ({ value }) => value,
    );
    const data = { title, subtitle, facts: property ? undefined : facts, symbol, atomicNumber };
    return result('Element', data, { aside_content: 'DDH.elements.cell' });
  },
});
