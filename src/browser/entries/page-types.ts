// The types behind globals.d.ts. Nothing here is built into a script.
import type { SpiceApi } from './module';
import type { NraItem } from '../legacy/nra';
import type { RenderOptions } from '../legacy/render-options';

/** Shows the first item as an answer, and up to two more under it. */
export type Nra = (items: NraItem[], ...ignored: unknown[]) => void;

export type PageSpice = SpiceApi & {
  /** Shows an answer in the older way, as a box. `spice.slim.js` does not have it. */
  render(options: RenderOptions): void;
  nra: Nra;
};
