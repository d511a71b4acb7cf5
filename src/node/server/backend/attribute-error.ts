/** A fault in one attribute of a back end. The loader adds the file and line. */
export class AttributeError extends Error {
  override name = 'AttributeError';

  constructor(
    /** A dotted path: `alt_to.photos.to`. */
    readonly attribute: string,
    readonly reason: string,
  ) {
    super(`"${attribute}" ${reason}`);
  }
}

/** Runs `read`, and puts `parent` before the name of an attribute that it rejects. */
export function within<T>(parent: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof AttributeError)) throw error;
    throw new AttributeError(`${parent}.${error.attribute}`, error.reason);
  }
}
