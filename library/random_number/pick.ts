import { randomBelow, times, type Draw } from '../_shared/chance';

export interface Range {
  least: number;
  most: number;
  count: number;
}

export const pick = ({ least, most, count }: Range): Draw => ({
  title: times(count, () => least + randomBelow(most - least + 1)).join(', '),
});
