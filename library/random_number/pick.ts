import { randomBelow, type Result, type Translate } from 'spice-runtime/kit';

export interface Range {
  least: number;
  most: number;
  count: number;
}

export type Picked = Range & Result;

export const pick = ({ least, most, count }: Range, t: Translate): Picked => ({
  least,
  most,
  count,
  title: Array.from({ length: count }, () => least + randomBelow(most - least + 1)).join(', '),
  subtitle: t('range', { least, most, count }),
  copy: true,
});
