import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type * as Pagefind from 'pagefind';
import type { Warning } from '../../../format/model.js';
import {
  CONTENTS_FILE,
  INDEX_FOLDER,
  lectureFile,
  partFile,
  shardFile,
  WORD_SIGNS,
  type IndexContents,
  type IndexedLecture,
} from '../../../format/site-search.js';
import { revisionOf } from '../../hash.js';
import { messageOf } from '../../messages.js';
import { writeFiles } from '../../write-files.js';
import { pathUrl } from '../addresses.js';
import type { Listing } from '../listing.js';
import { PhraseIndexWriter } from './phrase-index-writer.js';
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
const FOLDERS = [INDEX_FOLDER, ...[lectureFile(0), partFile(''), shardFile(0)].map(dirname)];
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

async function writePagefindFiles(index: Pagefind.PagefindIndex, folder: string): Promise<void> {
  const used = (await checked(index.getFiles())).files.filter(({ path }) => !UNUSED_FILE.test(path));
  await writeFiles(
    join(folder, INDEX_FOLDER),
    used.map(({ path, content }) => [path, content]),
  );
}

async function write(
  pagefind: typeof Pagefind,
  listings: readonly Listing[],
  folder: string,
  { signal, onProgress }: IndexOptions,
): Promise<void> {
  const config = { forceLanguage: indexLanguage(listings), includeCharacters: WORD_SIGNS };
  const index = (await checked(pagefind.createIndex(config))).index!;
  for (const name of FOLDERS) await mkdir(join(folder, name));
  const lecturesByTerm = new Map<string, number>();
  const phrases = new PhraseIndexWriter();
  let revision = '';
  for (const [number, listing] of listings.entries()) {
    signal?.throwIfAborted();
    onProgress?.(number / listings.length);
    const { html, parts, terms } = searchRecord(listing, number);
    tally(lecturesByTerm, terms);
    phrases.addLecture(parts.map(({ runs }) => runs));
    // Compressed here, as Pagefind's own files are, because not every server would do it.
    for (const { name, json } of parts) await writeFile(join(folder, partFile(name)), gzipSync(json));
    const path = pathUrl(listing.path);
    const lecture: IndexedLecture = { path, parts: parts.map(({ name, start }) => ({ name, start })) };
    const json = JSON.stringify(lecture);
    await writeFile(join(folder, lectureFile(number)), json);
    revision = revisionOf(revision, json);
    await checked(index.addHTMLFile({ url: path, content: html }));
  }

  await writePagefindFiles(index, folder);
  for (const [shard, bytes] of phrases.shards()) {
    signal?.throwIfAborted();
    await writeFile(join(folder, shardFile(shard)), gzipSync(bytes));
  }
  const common = mostFirst(lecturesByTerm)
    .filter((term) => lecturesByTerm.get(term)! >= listings.length * COMMON_SHARE)
    .slice(0, MAX_COMMON_TERMS);
  const contents: IndexContents = { revision, common, phrases: phrases.layout };
  await writeFile(join(folder, CONTENTS_FILE), JSON.stringify(contents));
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
    for (const name of FOLDERS) await rm(join(folder, name), { recursive: true, force: true });
    const isMissing = (error as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND';
    const message = isMissing ? MISSING : `Pagefind failed, ${WITHOUT_INDEX}: ${messageOf(error)}`;
    warn?.({ code: 'no-search-index', message });
    return false;
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}
