import { place, result } from 'spice-runtime/kit';
import { defineSpice } from 'spice-runtime/server';

interface Air {
  current?: { european_aqi: number | null; pm2_5: number; pm10: number };
}

/** The European index has a band for each 20 points. */
const BANDS = ['good', 'fair', 'moderate', 'poor', 'very_poor', 'extremely_poor'];

// https://open-meteo.com/en/docs/air-quality-api. It is free for non-commercial use.
export default defineSpice({
  slots: { place: place() },
  from: '([^/]+)/([^/]+)',
  to: 'https://air-quality-api.open-meteo.com/v1/air-quality?latitude=$1&longitude=$2&current=european_aqi,pm2_5,pm10',
  proxy_cache_valid: '200 30m',
  handle: ({ slots: { place } }) => [place.latitude.toFixed(1), place.longitude.toFixed(1)],
  // This runs on the server, so the plugin has no script, and its answer needs no JavaScript.
  show({ current }: Air, { slots, t }) {
    if (typeof current?.european_aqi !== 'number') return;
    const index = current.european_aqi;
    const data = {
      title: t(`band.${BANDS[Math.min(Math.floor(index / 20), BANDS.length - 1)]}`),
      subtitle: t('subtitle', { place: slots.place.name }),
      facts: [
        { label: t('index'), value: String(index) },
        { label: 'PM2.5', value: t('amount', { amount: current.pm2_5 }) },
        { label: 'PM10', value: t('amount', { amount: current.pm10 }) },
      ],
    };
    return result(t('name'), data, {}, { sourceName: 'Open-Meteo', sourceUrl: 'https://open-meteo.com/' });
  },
});
