/** What the card is drawn from. */
export interface Face {
  title: string;
  /** What the main button does. */
  action: 'start' | 'stop' | 'resume';
  isRunning: boolean;
  laps: { number: number; time: string }[];
}

/** `1:05.25` or `1:00:05.25` */
export function formatTime(milliseconds: number): string {
  const hours = Math.floor(milliseconds / 3_600_000);
  const rest = new Date(milliseconds).toISOString().slice(14, 22);
  return hours ? `${hours}:${rest}` : rest.replace(/^0/, '');
}

/** `marks` are the times at which laps ended. */
export const faceOf = (elapsed: number, isRunning: boolean, marks: number[]): Face => ({
  title: formatTime(elapsed),
  action: isRunning ? 'stop' : elapsed ? 'resume' : 'start',
  isRunning,
  laps: marks.map((mark, at) => ({ number: at + 1, time: formatTime(mark - (marks[at - 1] ?? 0)) })),
});
