import type { Starter } from './groups';

const NAMES = ['First result', 'Second result', 'Third result'];

/** A stand-in for the API's pictures, so that the sample needs no network. */
export const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="480" height="360" viewBox="0 0 48 36">
  <rect width="48" height="36" fill="#cfe4f5"/>
  <circle cx="30" cy="11" r="4" fill="#f6c560"/>
  <path d="M0 36V28l17-14 19 22z" fill="#6c9bbf"/>
  <path d="M16 36l18-16 14 10v6z" fill="#47789e"/>
</svg>
`;

export type Result = Record<string, unknown>;

/** Made-up results, with just the fields that the starter reads. */
export function sampleResults({ shows, fields }: Starter, picture: string): Result[] {
  const used = Object.values(fields).map((code) => /result\.(\w+)/.exec(code)![1]);
  return NAMES.slice(0, shows === 'card' ? 1 : undefined).map((name, index) => {
    const all = {
      name,
      place: 'Exampleton',
      summary: 'This is sample data. Put your own in its place.',
      url: `https://example.org/results/${index + 1}`,
      picture,
      width: 480,
      height: 360,
      duration: `${index + 3}:20`,
      price: `$${index + 1}9.00`,
      rating: 5 - index / 2,
      reviews: 120 - 45 * index,
      latitude: [51.5, 51.51, 51.505][index],
      longitude: [-0.12, -0.1, -0.07][index],
      facts: [
        { label: 'Colour', value: 'Blue' },
        { label: 'Size', value: 'Large' },
      ],
    };
    return Object.fromEntries(Object.entries(all).filter(([key]) => used.includes(key)));
  });
}

/** The TypeScript type of a sample's value. */
export function typeOf(value: unknown): string {
  if (Array.isArray(value)) return `${typeOf(value[0])}[]`;
  if (typeof value !== 'object') return typeof value;
  const members = Object.entries(value!).map(([key, member]) => `${key}: ${typeOf(member)}`);
  return `{ ${members.join('; ')} }`;
}
