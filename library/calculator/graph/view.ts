// Which part of the plane a graph shows.
import type { Sum } from 'spice-runtime/kit';

/** Its middle, and its size, in the curve's own numbers. */
export interface View {
  x: number;
  y: number;
  width: number;
  height: number;
}

const USUAL_WIDTH = 20;
/** Past these, a `number` no longer tells one point of a graph from the next. */
const [SMALLEST, LARGEST] = [1e-6, 1e12];

/** A line's zero, or a parabola's turn and zeros, must be in view. */
function across(curve: Sum): Pick<View, 'x' | 'width'> {
  const [c = 0, b = 0, a, ...higher] = curve.coefficients()?.map(({ value }) => value) ?? [];
  const isWhole = !higher.length && !curve.signs.includes('÷');
  const x = isWhole && a ? -b / (2 * a) : 0;
  const reach = !isWhole ? 0 : a ? Math.sqrt(Math.abs(x * x - c / a)) : b && Math.abs(c / b);
  const width = Math.max(isWhole && a ? USUAL_WIDTH / 2 : USUAL_WIDTH, 3 * reach);
  return width < LARGEST && Math.abs(x) < width * 1e6 ? { x, width } : { x: 0, width: USUAL_WIDTH };
}

/** Nothing, if the curve has no point there. */
export function firstView(curve: Sum): View | undefined {
  const { x, width } = across(curve);
  const heights = Array.from({ length: 101 }, (_, step) => curve.at(x + width * (step / 100 - 0.5)))
    .filter((height) => Math.abs(height) < LARGEST)
    .sort((a, b) => a - b);
  if (heights.length < 2) return undefined;
  // The few points near a pole would flatten all the rest.
  const at = (share: number) => heights[Math.round(share * (heights.length - 1))]!;
  const spread = 2 * (at(0.9) - at(0.1));
  let [low, high] = spread
    ? [Math.max(at(0), at(0.1) - spread), Math.min(at(1), at(0.9) + spread)]
    : [at(0), at(1)];
  if (Math.min(Math.abs(low), Math.abs(high)) < high - low)
    [low, high] = [Math.min(low, 0), Math.max(high, 0)];
  return {
    x,
    width,
    y: (low + high) / 2,
    height: Math.max((high - low) * 1.2, Math.abs(high) * 1e-3, SMALLEST),
  };
}

/** By shares of its own size. */
export const moved = (view: View, right: number, up: number): View => ({
  ...view,
  x: view.x + right * view.width,
  y: view.y + up * view.height,
});

export function zoomed(view: View, factor: number): View {
  const [width, height] = [view.width / factor, view.height / factor];
  const isSharp = width > Math.abs(view.x) * 1e-9 && height > Math.abs(view.y) * 1e-9 && width > SMALLEST;
  return (factor > 1 ? isSharp : Math.max(width, height) < LARGEST * 100) ? { ...view, width, height } : view;
}
