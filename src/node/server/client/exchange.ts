import type { IncomingHttpHeaders } from 'node:http';
import type { Dispatcher } from 'undici';
import { HttpError, UnreachableError } from '../http-error';

const CLOSED_CODES = ['UND_ERR_SOCKET', 'ECONNRESET', 'EPIPE'];

/** Milliseconds to connect, to send the request, and between any two reads. */
export type PhaseTimeouts = { [phase in 'connect' | 'send' | 'read']?: number };

export interface Transfer {
  origin: string;
  /** The path and query, sent as they are. */
  path: string;
  headers: Record<string, string>;
  /** Makes it a POST. */
  body?: string;
  /** Milliseconds for the whole transfer, redirects included. */
  timeout: number;
  timeouts?: PhaseTimeouts;
  maxBytes: number;
  mayRedirect(to: URL, from: URL): boolean;
}

export interface Received {
  status: number;
  headers: IncomingHttpHeaders;
  /** Empty unless the status is 2xx. */
  bytes: Buffer;
}

/** The connection closed after the request began, and before a byte of the response. */
export class DroppedError extends UnreachableError {}

export const isSuccess = (status: number): boolean => status >= 200 && status < 300;

/** Sends one request. It keeps its own timers, since undici's are up to a second late. */
export function exchange(agent: Dispatcher, transfer: Transfer, deadline: number): Promise<Received> {
  const { origin, path, headers, body, maxBytes, timeouts: { connect, send = 0, read } = {} } = transfer;
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let response: Omit<Received, 'bytes'>;
    let size = 0;
    let gotByte = false;
    let timer: NodeJS.Timeout | undefined;
    let controller: Dispatcher.DispatchController | undefined;
    let failure: Error | undefined;

    function fail(error: Error) {
      if (failure) return;
      failure = error;
      clearTimeout(timer);
      reject(error);
      controller?.abort(error);
    }
    function expect(what: string, ms = Infinity) {
      clearTimeout(timer);
      const wait = Math.min(ms, deadline - performance.now());
      timer = setTimeout(
        () => fail(new UnreachableError(504, `The upstream timed out while ${what}.`)),
        Math.max(wait, 0),
      );
    }
    function finish() {
      clearTimeout(timer);
      resolve({ ...response, bytes: Buffer.concat(chunks) });
    }
    const checkSize = (bytes: number) => {
      if (bytes > maxBytes)
        fail(new HttpError(502, `The upstream's body is past the limit of ${maxBytes} bytes.`));
    };

    expect('connecting', connect);
    agent.dispatch(
      { origin, path, headers, body, method: body === undefined ? 'GET' : 'POST' },
      {
        onRequestStart(started) {
          controller = started;
          if (failure) started.abort(failure);
          else expect('preparing its reply', read && send + read);
        },
        onResponseStarted: () => void (gotByte = true),
        onResponseStart(_, status, responseHeaders) {
          if (status < 200) return;
          response = { status, headers: responseHeaders };
          expect('sending its reply', read);
          // Only the status and headers of an error or a redirect matter, whatever becomes of its body.
          if (!isSuccess(status)) resolve({ ...response, bytes: Buffer.alloc(0) });
          checkSize(Number(responseHeaders['content-length']));
        },
        onResponseData(_, chunk) {
          chunks.push(chunk);
          if (read) expect('sending its reply', read);
          checkSize((size += chunk.length));
        },
        onResponseEnd: finish,
        onResponseError(_, error: NodeJS.ErrnoException) {
          const wasDropped = controller && !gotByte && CLOSED_CODES.includes(error.code ?? '');
          // The code alone: a message may quote the request.
          const message = `The connection to the upstream failed (${error.code ?? error.name}).`;
          fail(wasDropped ? new DroppedError(502, message) : new UnreachableError(502, message));
        },
      },
    );
  });
}
