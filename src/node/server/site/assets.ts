/** In `/share/spice/<path>/<version>/<file>`, for a path of one to four segments. */
const VERSION_PLACES = [4, 5, 6, 7];

/** Finds an asset by its URL's path, in which plugins may put a version after their folder's name. */
export function findAsset(path: string, fileAt: (path: string) => string | undefined): string | undefined {
  const segments = path.split('/');
  const places = VERSION_PLACES.filter((index) => index < segments.length - 1);
  return fileAt(path) ?? places.map((index) => fileAt(segments.toSpliced(index, 1).join('/'))).find(Boolean);
}
