import { COMMON_TERMS, INDEX_FOLDER, PART_EXTENSION, PARTS_FOLDER, type Passage } from '../../format/site-search.js';

/** What we use of Pagefind's module, which comes with the index and has no types. */
export interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<Fragment> }[] }>;
}

/** A lecture's record. A location counts the words of `content`. */
export interface Fragment {
  raw_url: string;
  content: string;
  /** Of the words that the query found. */
  locations: number[];
  anchors: { id: string; location: number }[];
}

interface PagefindModule {
  createInstance(options: { basePath: string; noWorker: boolean }): Pagefind;
}

/** The index is beside this script, whose address is known only while it first runs. */
const SCRIPT_URL = (document.currentScript as HTMLScriptElement).src;

const urlOf = (path: string): string => new URL(path, SCRIPT_URL).href;

async function fetchFile(path: string): Promise<Response> {
  const response = await fetch(urlOf(path));
  if (!response.ok) throw new Error(`${response.url}: HTTP ${response.status}`);
  return response;
}

export async function openIndex(): Promise<{ pagefind: Pagefind; common: Set<string> }> {
  const [module, common] = await Promise.all([
    import(urlOf(`${INDEX_FOLDER}/pagefind.js`)) as Promise<PagefindModule>,
    fetchFile(COMMON_TERMS).then((response) => response.json() as Promise<string[]>),
  ]);
  // A worker would be a second copy of the module to download, and a query takes only milliseconds.
  const pagefind = module.createInstance({ basePath: urlOf(`${INDEX_FOLDER}/`), noWorker: true });
  return { pagefind, common: new Set(common) };
}

export async function fetchPart(name: string): Promise<Passage[]> {
  const { body } = await fetchFile(`${PARTS_FOLDER}/${name}${PART_EXTENSION}`);
  return new Response(body!.pipeThrough(new DecompressionStream('gzip'))).json() as Promise<Passage[]>;
}
