import { OptionError } from './option-error';

/** Each is far above real use, and below what would stall the page. */
export const LIMITS = {
  items: 100_000,
  /** The frames of `Spice.render` draw all their items at once. */
  frameItems: 2_000,
  templateDepth: 50,
  /** Further places get no pin. */
  pins: 500,
  attributes: 1_000,
  openTags: 1_000,
  tile: { characters: 100_000, tags: 2_000 },
  detail: { characters: 1_000_000, tags: 20_000 },
};

export function refuseOver(limit: number, count: number, what: string): void {
  if (count > limit) throw new OptionError('data', `gives ${count} ${what}; the limit is ${limit}. Trim it.`);
}
