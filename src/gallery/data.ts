import { root } from './runtime';

/** Reads one of the gallery's own JSON files or routes. */
export async function read<Data>(path: string, signal?: AbortSignal): Promise<Data> {
  const response = await fetch(new URL(`_gallery/${path}`, root), { signal, cache: 'no-cache' });
  if (response.ok) return response.json();
  const { error } = await response.json().catch(() => ({}));
  throw new Error(error ?? `The server answered ${response.status} for _gallery/${path}.`);
}
