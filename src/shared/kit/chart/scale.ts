// Where a chart's axes have their marks.

/** Round values from at most `least` to at least `most`: three to five of them. */
export function ticksBetween(least: number, most: number): number[] {
  // A flat line gets some room on either side.
  if (most - least <= Math.abs(most) * 1e-9) {
    const room = Math.abs(most) / 100;
    return room ? ticksBetween(most - room, most + room) : [0, 1];
  }
  const rough = (most - least) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const ends = (step: number) => [Math.floor(least / step + 1e-9), Math.ceil(most / step - 1e-9)] as const;
  const step = [1, 2, 5, 10, 20]
    .map((size) => size * power)
    .find((size) => ends(size)[1] - ends(size)[0] <= 4)!;
  const [first, last] = ends(step);
  return Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

/** Roughly, in ems. Ideographs are square. */
export const widthOf = (label: string): number =>
  [...label].reduce((width, character) => width + (character >= '\u2e80' ? 1 : 0.62), 0);

/** Steps that suit hours, months and years. */
const STEPS = [1, 2, 3, 4, 5, 6, 10, 12];

/** Every how many points there is room for a label, in a plot that is `room` ems wide. */
export function labelStep(labels: string[], room: number): number {
  // A label at either end stays within the plot, so it reaches half a width further than the others.
  const needed = 1.5 * Math.max(...labels.map(widthOf)) + 0.6;
  const least = (needed * labels.length) / room;
  return STEPS.find((step) => step >= least) ?? Math.ceil(least);
}
