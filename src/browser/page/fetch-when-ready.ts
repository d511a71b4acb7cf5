const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 500;
const MOST_TRIES = 60;

/**
 * Asks Spice's server, with no referrer. A host that relays the request, as SearXNG does, may have no thread to wait in.
 * It then answers 202, and is asked again.
 */
export async function fetchWhenReady(url: string, options: RequestInit): Promise<Response> {
  // To another origin, which is no relay, this header would cost a round trip.
  const headers = new URL(url, document.baseURI).origin === origin ? { prefer: 'respond-async' } : undefined;
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    const response = await fetch(url, { ...options, headers, referrerPolicy: 'no-referrer' });
    if (response.status !== 202) return response;
    await new Promise((resolve) => setTimeout(resolve, Math.min(tries * FIRST_PAUSE_MS, LONGEST_PAUSE_MS)));
  }
  throw new Error('the reply was never ready');
}
