// The parts of a site that all its lectures share.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { copy } from '../export/assets.js';
import { playerFiles } from '../export/player-files.js';
import { writeCatalogue, type CatalogueOptions } from '../site/write-catalogue.js';
import type { Part } from './records.js';
import type { Site } from './site.js';
import { PAGE_WRITER, stampOf } from './stamps.js';

const PLAYER: Part = { name: 'player', folder: '' };
const CATALOGUE: Part = { name: 'catalogue', folder: '' };

export async function publishPlayer(site: Site, signal: AbortSignal): Promise<void> {
  const files = await playerFiles();
  const stamp = stampOf(files.map((file) => [basename(file), readFileSync(file, 'latin1')]));
  if (site.isUpToDate(PLAYER, stamp)) return;
  await site.withDraft(async (draft) => {
    for (const file of files) await copy(file, join(draft, basename(file)), signal);
    site.replace({ ...PLAYER, stamp }, draft);
  });
}

export const hasCatalogue = (site: Site): boolean => site.records.get(CATALOGUE) !== undefined;

/** Lists the lectures that are on the site, but for those that are `leaving` it. */
export async function publishCatalogue(site: Site, leaving: Set<string>, options: CatalogueOptions): Promise<void> {
  const lectures = site.records.lectures().filter(({ name, listing }) => listing && !leaving.has(name));
  const stamp = stampOf(PAGE_WRITER, lectures, options.title, options.baseUrl);
  if (site.isUpToDate(CATALOGUE, stamp)) return;
  await site.withDraft(async (draft) => {
    const listings = lectures.map((lecture) => site.records.getListing(lecture));
    const { indexed } = await writeCatalogue(listings, draft, options);
    options.signal?.throwIfAborted();
    options.onProgress?.(1);
    // Without its index it is made again by the next run, by when Pagefind may have been installed.
    site.replace({ ...CATALOGUE, stamp: indexed ? stamp : undefined }, draft);
  });
}
