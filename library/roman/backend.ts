import { number, optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { fromRoman, LARGEST, placesOf, toRoman } from './numerals';

function readNumeral(text: string): number | undefined {
  const value = /^[ivxlcdm]{1,15}$/i.test(text) ? fromRoman(text.toUpperCase()) : undefined;
  return value && value <= LARGEST ? value : undefined;
}

export default defineGoodie({
  // Shorter ones are words, sizes and initials as well.
  triggers: /^([ivxlcdm]{5,15})\??$/i,
  slots: { number: optional(number({ whole: true, min: 1, max: LARGEST })), numeral: optional(readNumeral) },
  handle({ slots, query, t }) {
    const value = slots.number ?? slots.numeral ?? readNumeral(query.replace('?', ''));
    if (!value) return;
    const [numeral, places] = [toRoman(value), placesOf(value)];
    const reading = slots.number ? t('number', { number: value }) : t('numeral', { numeral });
    const sum = places.map((place) => `${place.numeral}\u00a0(${place.value})`).join(' + ');
    return result(t('name'), {
      title: slots.number ? numeral : String(value),
      subtitle: places.length > 1 ? [reading, sum] : reading,
      copy: true,
    });
  },
});
