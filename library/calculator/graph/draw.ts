// A curve in a view, as the numbers that its template draws.
import { formatNumber, type Result, type Sum, type Translate } from 'spice-runtime/kit';
import type { View } from './view';

interface Tick {
  /** From the left or the top, in percent. */
  at: number;
  label: string;
  isAxis: boolean;
}

export interface Graph {
  /** The right side of `y =`, as its field holds it. */
  text: string;
  unknown: string;
  view: View;
  path: string;
  columns: Tick[];
  rows: Tick[];
  /** What a screen reader hears. */
  summary: string;
}

export type GraphCard = Result & { graph: Graph };

const POINTS = 400;
/** Of the square in which the path is drawn. */
const SIDE = 1000;

function ticksOf(middle: number, size: number, locale: string, isUpward: boolean): Tick[] {
  const power = 10 ** Math.floor(Math.log10(size / 7));
  const step = power * [1, 2, 5, 10].find((times) => size / (power * times) <= 7)!;
  const ticks: Tick[] = [];
  // A label at the very edge would be cut.
  for (let count = Math.ceil((middle - size * 0.45) / step); count * step < middle + size * 0.45; count++) {
    const share = ((count * step - middle) / size) * (isUpward ? -1 : 1) + 0.5;
    const label = formatNumber(Number((count * step).toPrecision(12)), locale).replace('-', '−');
    ticks.push({ at: Math.round(share * 1e4) / 100, label, isAxis: count === 0 });
  }
  return ticks;
}

/** Whether the curve jumps between two points. Halving a steep stretch halves its rise, but a jump stays. */
function jumps(curve: Sum, from: number, to: number): boolean {
  let [low, high] = [curve.at(from), curve.at(to)];
  const rise = Math.abs(high - low);
  for (let step = 0; step < 6; step++) {
    const middle = (from + to) / 2;
    const height = curve.at(middle);
    if (Number.isNaN(height)) return true;
    if (Math.abs(height - low) > Math.abs(high - height)) [to, high] = [middle, height];
    else [from, low] = [middle, height];
  }
  return Math.abs(high - low) > rise / 2;
}

function pathOf(curve: Sum, { x, y, width, height }: View): string {
  const xAt = (step: number) => x + width * (step / POINTS - 0.5);
  let [path, last, checks] = ['', NaN, POINTS / 8];
  for (let step = 0; step <= POINTS; step++) {
    // A hole of one point, as that of `sin(x)/x`, is too small to see.
    const value = curve.at(xAt(step)) || curve.at(xAt(step + 1e-6));
    const top = Math.max(-10, Math.min(10, 0.5 - (value - y) / height)) * SIDE;
    const isSteep = Math.abs(top - last) > SIDE / 25 && checks-- > 0;
    const isJoined = !Number.isNaN(last) && !(isSteep && jumps(curve, xAt(step - 1), xAt(step)));
    if (!Number.isNaN(top)) path += `${isJoined ? 'L' : 'M'}${(step * SIDE) / POINTS} ${top.toFixed(1)}`;
    last = top;
  }
  return path;
}

export function graphCard(curve: Sum, view: View, t: Translate): GraphCard {
  const [text, unknown] = [curve.reading(t.locale), curve.unknown ?? 'x'];
  const short = (number: number) => formatNumber(number, t.locale, { maximumSignificantDigits: 3 });
  const [from, to] = [view.x - view.width / 2, view.x + view.width / 2];
  const points = [0, 1, 2, 3, 4]
    .map((step) => from + (view.width * step) / 4)
    .flatMap((x) => (Number.isNaN(curve.at(x)) ? [] : `(${short(x)}; ${short(curve.at(x))})`));
  return {
    title: `${unknown === 'y' ? 'f(y)' : 'y'} = ${text}`,
    subtitle: t('graphRange', { unknown, from: short(from), to: short(to) }),
    graph: {
      text,
      unknown,
      view,
      path: pathOf(curve, view),
      columns: ticksOf(view.x, view.width, t.locale, false),
      rows: ticksOf(view.y, view.height, t.locale, true),
      summary: t('graphSummary', { points: points.join(', ') }),
    },
  };
}
