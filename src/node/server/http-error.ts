/** A failure whose message is fit to send to the client. */
export class HttpError extends Error {
  override name = 'HttpError';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The upstream gave no reply at all: the connection failed or timed out. */
export class UnreachableError extends HttpError {}

/** The upstream was not asked, because of its rate or a pause that it wanted. */
export class HeldBackError extends HttpError {}

export function limitLength(what: string, text: string, characters: number): void {
  if (text.length > characters && [...text].length > characters) {
    throw new HttpError(414, `The ${what} is too long. The limit is ${characters} characters.`);
  }
}
