// MET Norway's symbols, such as `lightrainshowers_day`, as words and pictures.
import type { Translate } from 'spice-runtime/kit';

const ROUND = 'fill="none" stroke-linecap="round"';
const SUN = `<circle r="10" fill="#f9b830"/><path d="M0-15v-4m0 34v4M-15 0h-4m34 0h4M11 11l3 3M-11-11l-3-3M11-11l3-3M-11 11l-3 3" stroke="#f9b830" stroke-width="3" ${ROUND}/>`;

const cloud = (base: number, fill = '#a5b4c8') =>
  `<path d="M13 ${base}a8 8 0 0 1-1-16 12 12 0 0 1 23-2 9 9 0 0 1 0 18z" fill="${fill}"/>`;

const PICTURES = {
  sun: `<g transform="translate(24 24)">${SUN}</g>`,
  moon: '<path d="M22 9a15 15 0 1 0 17 19A13 13 0 0 1 22 9z" fill="#8fa3d6"/>',
  sunAndCloud: `<g transform="translate(17 17) scale(0.75)">${SUN}</g>${cloud(41, '#bccadb')}`,
  moonAndCloud: `<path d="M14 4a11 11 0 1 0 13 14A10 10 0 0 1 14 4z" fill="#8fa3d6"/>${cloud(41, '#bccadb')}`,
  cloud: cloud(37),
  rain: `${cloud(31)}<path d="M16 36l-2 7m11-7-2 7m11-7-2 7" stroke="#3f8fe0" stroke-width="3" ${ROUND}/>`,
  snow: `${cloud(31)}<path d="M14 38h0m10 4h0m10-4h0" stroke="#7cc4e8" stroke-width="5" ${ROUND}/>`,
  thunder: `${cloud(31, '#8190a8')}<path d="M25 23l-8 13h6l-2 11 11-15h-7l4-9z" fill="#f9b830"/>`,
};

type Picture = keyof typeof PICTURES;

const DRY = new Map<string, [byDay: Picture, byNight: Picture]>([
  ['clearsky', ['sun', 'moon']],
  ['fair', ['sun', 'moon']],
  ['partlycloudy', ['sunAndCloud', 'moonAndCloud']],
  ['cloudy', ['cloud', 'cloud']],
  ['fog', ['cloud', 'cloud']],
]);

/** Two of the symbols are spelt `lights…`. */
const WET = /^(light|heavy|)s?(rain|sleet|snow)(showers|)(andthunder|)$/;

const draw = (picture: Picture) => `<svg viewBox="0 0 48 48" aria-hidden="true">${PICTURES[picture]}</svg>`;

/** The picture is markup. A symbol that is not known has neither. */
export function skyOf(symbol: string, t: Translate): { words: string; picture: string } {
  const [code = '', time] = symbol.split('_');
  const dry = DRY.get(code);
  if (dry) return { words: t(`sky.${code}`), picture: draw(dry[time === 'night' ? 1 : 0]) };
  const [, strength, fall, showers, thunder] = WET.exec(code) ?? [];
  if (!fall) return { words: '', picture: '' };
  const words = t(`sky.${fall}${showers}`, { strength });
  if (thunder) return { words: t('sky.thunder', { fall: words }), picture: draw('thunder') };
  return { words, picture: draw(fall === 'rain' ? 'rain' : 'snow') };
}
