// Pagefind's module, made to fail when one of its files does. By itself it finds nothing then, and says so to the console.
import { INDEX_FOLDER } from '../../format/site-search.js';
import { download, pageFetch, TIME_LIMIT, unzipped, urlOf } from './download.js';

export interface PagefindResult {
  id: string;
  score: number;
  /** The locations of the terms that were found. A location counts the terms of a lecture's record. */
  words: number[];
}

/** Without a query, it finds every lecture. */
export type PagefindSearch = (
  query: string | null,
  options?: { sort: Record<string, 'asc'> },
) => Promise<PagefindResult[]>;

/** What we use of the module, which comes with the index and has no types. */
interface PagefindModule {
  createInstance(options: { basePath: string; noWorker: boolean }): {
    search(...query: Parameters<PagefindSearch>): Promise<{ results: PagefindResult[] }>;
  };
}

const BASE_URL = urlOf(`${INDEX_FOLDER}/`);
/** What each of its files begins with, once it is unzipped. */
const SIGNATURE = 'pagefind_dcd';

const failures: unknown[] = [];
let moduleName = 'pagefind.js';

function fail(error: unknown): never {
  failures.push(error);
  // A browser remembers a failed import by its address, and a module that lacked a file may be left broken.
  moduleName = `pagefind.js?attempt=${Date.now()}`;
  throw error;
}

async function whole(response: Response): Promise<Response> {
  const bytes = await response.arrayBuffer();
  const text = new TextDecoder().decode(bytes);
  if (new URL(response.url).pathname.endsWith('.json')) JSON.parse(text);
  // Pagefind also takes a file that the server has unzipped.
  else if (!text.startsWith(SIGNATURE)) await unzipped(new Response(bytes)).arrayBuffer();
  return new Response(bytes);
}

/** Pagefind has no option for how it fetches. All other requests of the page pass through unchanged. */
function watchRequests(): void {
  window.fetch = (input, options) => {
    const url = typeof input === 'string' && input.includes(INDEX_FOLDER) ? urlOf(input) : undefined;
    if (!url?.startsWith(BASE_URL)) return pageFetch(input, options);
    return download(url, whole).catch(fail);
  };
}

function importModule(): Promise<PagefindModule> {
  const url = BASE_URL + moduleName;
  const timeout = AbortSignal.timeout(TIME_LIMIT);
  return new Promise<PagefindModule>((resolve, reject) => {
    timeout.addEventListener('abort', () => reject(new Error(`${url} was not answered.`)));
    import(url).then(resolve, reject);
  }).catch(fail);
}

export async function openPagefind(): Promise<PagefindSearch> {
  const module = await importModule();
  // A worker would be a second copy of the module to download, and a query takes only milliseconds.
  const pagefind = module.createInstance({ basePath: BASE_URL, noWorker: true });
  return async (query, options) => {
    const failuresBefore = failures.length;
    const { results } = await pagefind.search(query, options);
    if (failures.length > failuresBefore) throw failures.at(-1);
    return results;
  };
}

watchRequests();
