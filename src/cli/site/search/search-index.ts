import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type * as Pagefind from 'pagefind';
import type { Warning } from '../../../format/model.js';
import { COMMON_TERMS, INDEX_FOLDER, PART_EXTENSION, PARTS_FOLDER, WORD_SIGNS } from '../../../format/site-search.js';
import { messageOf } from '../../messages.js';
import { pathUrl } from '../addresses.js';
import type { Listing } from '../listing.js';
import { searchRecord } from './search-record.js';

export interface IndexOptions {
  signal?: AbortSignal;
  /** Told `no-search-index` when Pagefind is missing or fails. All else is still written. */
  warn?: (warning: Warning) => void;
  /** The share of the lectures that has been indexed. */
  onProgress?: (share: number) => void;
}

const WITHOUT_INDEX = 'so the site can be searched only by title, speaker and category';
const MISSING = `Pagefind is not installed, ${WITHOUT_INDEX}. To search slides and speech too, run "npm install pagefind" where metacast-player is installed (with -g if that is global), and publish again.`;

/** Pagefind's own search boxes and its worker, which the catalogue does not use. */
const UNUSED_FILE = /^pagefind-.*\.(js|css)$/;
/** Pagefind would split the words of these languages a second time. */
const SEGMENTED_LANGUAGE = /^(zh|ja|th|ko)$/;
/** A term is common when this share of the lectures has it. */
const COMMON_SHARE = 0.8;
const MAX_COMMON_TERMS = 300;

const mostFirst = (counts: Map<string, number>): string[] =>
  [...counts].sort(([, a], [, b]) => b - a).map(([key]) => key);

function tally(counts: Map<string, number>, keys: Iterable<string>): Map<string, number> {
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/**
 * There is one index for all languages, since each further one would cost a query 100 kB. It knows the word endings of
 * the commonest language; in the others, a word finds itself and the words that it begins.
 */
function indexLanguage(listings: readonly Listing[]): string {
  const languages = listings.map(({ language = 'en' }) => language.split('-')[0]!);
  return mostFirst(tally(new Map(), languages)).find((language) => !SEGMENTED_LANGUAGE.test(language)) ?? 'en';
}

/** Pagefind reports a failure in its answer, and does not throw. */
async function checked<Answer extends { errors: string[] }>(request: Promise<Answer>): Promise<Answer> {
  const answer = await request;
  if (answer.errors.length) throw new Error(answer.errors.join('; '));
  return answer;
}

async function write(
  pagefind: typeof Pagefind,
  listings: readonly Listing[],
  folder: string,
  { signal, onProgress }: IndexOptions,
): Promise<void> {
  const config = { forceLanguage: indexLanguage(listings), includeCharacters: WORD_SIGNS };
  const index = (await checked(pagefind.createIndex(config))).index!;
  await mkdir(join(folder, PARTS_FOLDER));
  const lecturesByTerm = new Map<string, number>();
  for (const [done, listing] of listings.entries()) {
    signal?.throwIfAborted();
    onProgress?.(done / listings.length);
    const { html, parts, terms } = searchRecord(listing);
    tally(lecturesByTerm, terms);
    // Compressed here, as Pagefind's own files are, because not every server would do it.
    for (const { name, json } of parts)
      await writeFile(join(folder, PARTS_FOLDER, name + PART_EXTENSION), gzipSync(json));
    await checked(index.addHTMLFile({ url: pathUrl(listing.path), content: html }));
  }

  for (const { path, content } of (await checked(index.getFiles())).files) {
    if (UNUSED_FILE.test(path)) continue;
    const file = join(folder, INDEX_FOLDER, path);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, content);
  }
  const common = mostFirst(lecturesByTerm).filter(
    (term) => lecturesByTerm.get(term)! >= listings.length * COMMON_SHARE,
  );
  await writeFile(join(folder, COMMON_TERMS), JSON.stringify(common.slice(0, MAX_COMMON_TERMS)));
}

/** Says whether it could write the index. If not, it has warned and left nothing. */
export async function writeSearchIndex(
  listings: readonly Listing[],
  folder: string,
  options: IndexOptions,
): Promise<boolean> {
  const { signal, warn } = options;
  let pagefind: typeof Pagefind | undefined;
  const stop = (): void => void pagefind?.close();
  signal?.addEventListener('abort', stop);
  try {
    pagefind = await import('pagefind');
    await write(pagefind, listings, folder, options);
    return true;
  } catch (error) {
    signal?.throwIfAborted();
    for (const name of [INDEX_FOLDER, PARTS_FOLDER]) await rm(join(folder, name), { recursive: true, force: true });
    const isMissing = (error as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND';
    const message = isMissing ? MISSING : `Pagefind failed, ${WITHOUT_INDEX}: ${messageOf(error)}`;
    warn?.({ code: 'no-search-index', message });
    return false;
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}
