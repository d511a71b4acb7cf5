import { defineGoodie } from 'spice-runtime/server';

interface Planet {
  name: string;
  kind: string;
  diameterKm: number;
  distanceAu: number;
  yearDays: number;
  gravity: number;
}

export default defineGoodie({
  triggers: { startend: 'planet' },
  whole_words: true,
  is_cached: true,
  handle({ remainder_lc, share }) {
    const planets: Planet[] = JSON.parse(share('planets.json'));
    const planet = planets.find(({ name }) => name.toLowerCase() === remainder_lc.trim());
    if (!planet) return;
    return {
      structured_answer: {
        name: 'Planet',
        data: {
          title: planet.name,
          subtitle: planet.kind,
          record_data: {
            Diameter: `${planet.diameterKm.toLocaleString('en')} km`,
            'From the Sun': `${planet.distanceAu} au`,
            Year: `${planet.yearDays.toLocaleString('en')} Earth days`,
            Gravity: `${planet.gravity} m/s²`,
          },
        },
        templates: { group: 'list', options: { content: 'record', rowHighlight: true, keySpacing: true } },
      },
    };
  },
});
