/** The index is beside this script, whose address is known only while it first runs. */
const SCRIPT_URL = (document.currentScript as HTMLScriptElement).src;
/** Milliseconds after which a file counts as never answered. The largest has 60 kB. */
export const TIME_LIMIT = 20_000;

/** pagefind.ts replaces the page's `fetch`, and comes here for its files. */
export const pageFetch = fetch.bind(window);

/** The cache may hold the wrong answer that these got. */
const failedUrls = new Set<string>();

export const urlOf = (path: string): string => new URL(path, SCRIPT_URL).href;

/** Fetches a file. `read` must throw if it is cut short, or if a server has sent a page of its own instead. */
export async function download<Content>(
  url: string,
  read: (response: Response) => Promise<Content>,
  cache: RequestCache = 'default',
): Promise<Content> {
  try {
    const signal = AbortSignal.timeout(TIME_LIMIT);
    const response = await pageFetch(url, { signal, cache: failedUrls.delete(url) ? 'reload' : cache });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return await read(response);
  } catch (cause) {
    failedUrls.add(url);
    throw new Error(`${url} could not be loaded.`, { cause });
  }
}

export const unzipped = ({ body }: Response): Response =>
  new Response(body!.pipeThrough(new DecompressionStream('gzip')));
