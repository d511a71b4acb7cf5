import { inspect } from 'node:util';
import pino from 'pino';

const BATCH_LINES = 500;
const BATCH_MS = 100;
/** Lines are dropped past this, if nothing reads the log. */
const BACKLOG_BYTES = 16_000_000;

type Write = (fields: Record<string, unknown>, message: string) => void;

/** The part of a pino logger that the server uses. */
export interface Logger {
  info: Write;
  warn: Write;
  error: Write;
}

export const silent: Logger = { info() {}, warn() {}, error() {} };

type Line = [level: keyof Logger, time: number, fields: Record<string, unknown>, message: string];

/** Formats and writes lines in batches: doing so one request at a time would cost a cached reply a fifth of its time. */
function createQueue() {
  const stdout = pino.destination({ sync: false, maxLength: BACKLOG_BYTES });
  let text = '';
  const format = pino({ base: null, timestamp: false }, { write: (line) => void (text += line) });
  const lines: Line[] = [];
  const flush = () => {
    for (const [level, time, fields, message] of lines.splice(0)) format[level]({ time, ...fields }, message);
    if (text) stdout.write(text);
    text = '';
  };
  setInterval(flush, BATCH_MS).unref();
  // Ahead of pino's own listener, which writes out what it has been given.
  process.prependListener('exit', flush);
  return (line: Line) => (lines.push(line) >= BATCH_LINES || line[0] !== 'info') && flush();
}

let enqueue: ReturnType<typeof createQueue> | undefined;

/** JSON lines on stdout, from `least` up. Warnings and errors do not wait for their batch. */
export function createLogger(least = 'info'): Logger {
  const add = (enqueue ??= createQueue());
  const { values } = pino.levels;
  const writer = (level: keyof Logger): Write =>
    values[level]! >= (values[least] ?? Infinity)
      ? (fields, message) => void add([level, Date.now(), fields, message])
      : silent[level];
  return { info: writer('info'), warn: writer('warn'), error: writer('error') };
}

export function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message || ((error as NodeJS.ErrnoException).code ?? error.name);
  return typeof error === 'string' ? error : inspect(error);
}
