/** Each takes two or more numbers in ascending order. */
type Statistic = (sorted: number[]) => number[];

/** Rounds to the digits that the largest term can vouch for, so that 0.1 + 0.2 − 0.3 is 0. */
function sum(numbers: number[]): number {
  const total = numbers.reduce((a, b) => a + b);
  if (numbers.every(Number.isInteger)) return total;
  const largest = Math.max(...numbers.map(Math.abs));
  return Number(total.toFixed(Math.min(Math.max(13 - Math.floor(Math.log10(largest)), 0), 100)));
}

const mean = (numbers: number[]) => sum(numbers) / numbers.length;
const median = (sorted: number[]) => mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));

function variance(numbers: number[], count: number): number {
  const centre = mean(numbers);
  return sum(numbers.map((number) => sum([number, -centre]) ** 2)) / count;
}

/** None, where no number comes twice. */
function modes(sorted: number[]): number[] {
  const countOf = (number: number) => sorted.lastIndexOf(number) - sorted.indexOf(number) + 1;
  const most = Math.max(...sorted.map(countOf));
  return most > 1 ? [...new Set(sorted)].filter((number) => countOf(number) === most) : [];
}

export const STATISTICS = {
  mean: (numbers) => [mean(numbers)],
  median: (sorted) => [median(sorted)],
  mode: modes,
  sum: (numbers) => [sum(numbers)],
  range: (sorted) => [sum([sorted.at(-1)!, -sorted[0]!])],
  minimum: (sorted) => sorted.slice(0, 1),
  maximum: (sorted) => sorted.slice(-1),
  geometricMean: (numbers) => [numbers[0]! > 0 ? Math.exp(mean(numbers.map(Math.log))) : NaN],
  sampleVariance: (numbers) => [variance(numbers, numbers.length - 1)],
  populationVariance: (numbers) => [variance(numbers, numbers.length)],
  sampleDeviation: (numbers) => [Math.sqrt(variance(numbers, numbers.length - 1))],
  populationDeviation: (numbers) => [Math.sqrt(variance(numbers, numbers.length))],
} satisfies Record<string, Statistic>;

export type Name = keyof typeof STATISTICS;
