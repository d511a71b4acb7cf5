import type { Socket } from 'node:net';

/** The number of the message with which a new worker says that it is ready. */
export const GREETING = 0;

/** Half of a surrogate pair is no text to Perl's JSON readers. */
const LONE_SURROGATE = /\\\\|\\ud[89a-f][\da-f]{2}/g;

const toJson = (message: unknown): string =>
  JSON.stringify(message).replace(LONE_SURROGATE, (escape) => (escape === '\\\\' ? escape : '\ufffd'));

/** A socket to one Perl process. Each line is a number that pairs a reply with its request, a space, and JSON. */
export class Channel {
  readonly #socket: Socket;
  #lastId = GREETING;
  #unread = '';

  constructor(socket: Socket, onMessage: (id: number, message: unknown) => void) {
    this.#socket = socket;
    // An error means that the process has ended, which its owner hears of anyway.
    socket.on('error', () => {}).unref();
    socket.setEncoding('utf8').on('data', (text: string) => {
      const lines = text.split('\n');
      lines[0] = this.#unread + lines[0];
      this.#unread = lines.pop()!;
      for (const line of lines) {
        const message = parse(line);
        if (message) onMessage(parseInt(line), message);
      }
    });
  }

  /** Returns the number that the reply will have. */
  send(message: unknown): number {
    this.#socket.write(`${++this.#lastId} ${toJson(message)}\n`);
    return this.#lastId;
  }

  close(): void {
    this.#socket.destroy();
  }
}

function parse(line: string): unknown {
  try {
    return line && JSON.parse(line.slice(line.indexOf(' ')));
  } catch {
    // A worker was killed as it wrote.
    return undefined;
  }
}
