const WIDTH = 24;
/** A quicker build shows no bar, which would only flicker. */
const FIRST_DRAW_MS = 200;
const REDRAW_MS = 100;

export interface Progress {
  advance(bytes: number): void;
  end(): void;
}

/** A bar on standard error, if that is a terminal. */
export function startProgress(name: string, total: number): Progress {
  const { stderr } = process;
  let [done, nextDraw, isShown] = [0, performance.now() + FIRST_DRAW_MS, false];
  const show = (text: string) => stderr.write(`\r${text.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  return {
    advance(bytes) {
      done += bytes;
      if (!stderr.isTTY || performance.now() < nextDraw) return;
      [nextDraw, isShown] = [performance.now() + REDRAW_MS, true];
      const share = Math.min(1, done / total);
      const bar = '█'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '░');
      show(`${bar} ${String(Math.floor(100 * share)).padStart(3)}% Indexing ${name}`);
    },
    end: () => void (isShown && show('')),
  };
}
