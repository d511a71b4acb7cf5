import type { Mount } from 'spice-runtime';
import { calculate } from 'spice-runtime/kit';
import { graphCard, type GraphCard } from './draw';
import { firstView, moved, zoomed, type View } from './view';

const STEP = 0.1;
const ZOOM = 1.6;

const MOVES: Record<string, (view: View) => View> = {
  ArrowLeft: (view) => moved(view, -STEP, 0),
  ArrowRight: (view) => moved(view, STEP, 0),
  ArrowUp: (view) => moved(view, 0, STEP),
  ArrowDown: (view) => moved(view, 0, -STEP),
  '+': (view) => zoomed(view, ZOOM),
  '=': (view) => zoomed(view, ZOOM),
  '-': (view) => zoomed(view, 1 / ZOOM),
};

export const mountGraph: Mount<GraphCard> = (root, { data, update, t }) => {
  const read = (text: string) => calculate(text, { locale: t.locale, unknown: data.graph.unknown });
  const plot = root.querySelector<HTMLElement>('.calculator__plot')!;
  const pointers = new Map<number, { x: number; y: number }>();
  let [curve, view, frame] = [read(data.graph.text), data.graph.view, 0];

  /** A drag brings more events than there are frames. */
  function show(next: View): void {
    view = next;
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => update(graphCard(curve, view, t)));
  }

  root.addEventListener('input', ({ target }) => {
    const typed = read((target as HTMLInputElement).value);
    const first = !typed.signs.includes('=') && firstView(typed);
    if (!first) return;
    curve = typed;
    show(first);
  });
  root.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<HTMLButtonElement>('.calculator__tools button');
    if (button) show(MOVES[button.value]?.(view) ?? firstView(curve) ?? view);
  });
  plot.addEventListener('keydown', (event) => {
    const move = !event.ctrlKey && !event.metaKey && !event.altKey && MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    show(move(view));
  });
  // A trackpad's pinch comes as a wheel with Ctrl. The plain wheel is left to scroll the page.
  plot.addEventListener('wheel', (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    show(zoomed(view, ZOOM ** Math.max(-1, Math.min(1, -event.deltaY / 50))));
  });

  plot.addEventListener('pointerdown', ({ pointerId, clientX: x, clientY: y, button }) => {
    if (button) return;
    plot.setPointerCapture(pointerId);
    pointers.set(pointerId, { x, y });
  });
  plot.addEventListener('lostpointercapture', ({ pointerId }) => pointers.delete(pointerId));
  plot.addEventListener('pointermove', ({ pointerId, clientX: x, clientY: y }) => {
    const from = pointers.get(pointerId);
    if (!from) return;
    const [, other] = [...pointers].find(([id]) => id !== pointerId) ?? [];
    pointers.set(pointerId, { x, y });
    const apart = (point: typeof from) => Math.hypot(point.x - other!.x, point.y - other!.y) || 1;
    const share = 1 / pointers.size;
    const dragged = moved(
      view,
      ((from.x - x) / plot.clientWidth) * share,
      ((y - from.y) / plot.clientHeight) * share,
    );
    show(other ? zoomed(dragged, apart({ x, y }) / apart(from)) : dragged);
  });
};
