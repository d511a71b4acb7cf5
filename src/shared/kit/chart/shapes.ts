// A chart's marks, as the data of paths in a square of 1000, which is stretched over the plot.

export const SIDE = 1000;

export type Values = (number | null | undefined)[];

export const isValue = (value: unknown): value is number => Number.isFinite(value);

export interface Plot {
  x(index: number): number;
  y(value: number): number;
}

const round = (place: number): number => Math.round(place * 10) / 10;

/** The stretches with no value missing, each as its points. */
function stretchesOf(values: Values, { x, y }: Plot): [number, number][][] {
  const stretches: [number, number][][] = [];
  values.forEach((value, index) => {
    if (!isValue(value)) return;
    if (!isValue(values[index - 1])) stretches.push([]);
    stretches.at(-1)!.push([round(x(index)), round(y(value))]);
  });
  return stretches;
}

/** The `h0` makes a dot of a lone point. */
export const linePath = (values: Values, plot: Plot): string =>
  stretchesOf(values, plot)
    .map((points) => `M${points.join(' ')}h0`)
    .join('');

export const areaPath = (values: Values, plot: Plot): string =>
  stretchesOf(values, plot)
    .map((points) => `M${points[0]![0]},${SIDE} ${points.join(' ')}V${SIDE}z`)
    .join('');

export type Span = [from: number, to: number];

/** Where each series' bars start and end. Those below zero hang from it. */
export function stack(series: Values[]): Span[][] {
  const [tops, bottoms]: [number[], number[]] = [[], []];
  return series.map((values) =>
    values.map((given, index) => {
      const value = isValue(given) ? given : 0;
      const ends = value < 0 ? bottoms : tops;
      const from = ends[index] ?? 0;
      return [from, (ends[index] = from + value)];
    }),
  );
}

export function barsPath(spans: Span[], { x, y }: Plot): string {
  const width = Math.min(0.76 * (x(1) - x(0)), SIDE / 8);
  const bar = ([from, to]: Span, index: number) =>
    `M${round(x(index) - width / 2)},${round(y(from))}V${round(y(to))}h${round(width)}V${round(y(from))}z`;
  return spans.map((span, index) => (span[0] === span[1] ? '' : bar(span, index))).join('');
}
