/** Milliseconds. */
const PATIENCE = 5000;

/** Gives nothing if the request fails. Only the head of the answer is read. */
async function answerType(url: string, init: RequestInit): Promise<ResponseType | undefined> {
  const request = new AbortController();
  const timer = setTimeout(() => request.abort(), PATIENCE);
  try {
    // With a cache, Chromium would hold the player's own request for the address until this one is answered.
    return (await fetch(url, { ...init, cache: 'no-store', signal: request.signal })).type;
  } catch {
    return undefined;
  } finally {
    clearTimeout(timer);
    request.abort();
  }
}

/**
 * Whether an address of this origin redirects to another, as a site's link tracker does for anyone. A browser reports
 * that as it does a failure of the network, which is the player's to deal with, so the first request tells them apart.
 */
export async function leavesOrigin(url: string): Promise<boolean> {
  if ((await answerType(url, { redirect: 'manual' })) !== 'opaqueredirect') return false;
  return (await answerType(url, { mode: 'same-origin' })) === undefined;
}
