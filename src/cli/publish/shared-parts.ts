// The parts of a site that all its lectures share.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { copy } from '../copy.js';
import { playerFiles } from '../export/player-files.js';
import { writeCatalogue, type CatalogueOptions } from '../site/write-catalogue.js';
import type { Part, Records } from './records.js';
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

const listedOn = (site: Site): ReturnType<Records['lectures']> =>
  site.records.lectures().filter(({ listing }) => listing);

/** Takes the catalogue and its search down if they may hold words that are no longer published, and says whether it did. */
export function removeStaleCatalogue(site: Site): boolean {
  const record = site.records.get(CATALOGUE);
  const current = new Set(listedOn(site).map(({ listing }) => listing));
  if (!record || record.listings?.every((listing) => current.has(listing))) return false;
  site.remove(CATALOGUE);
  return true;
}

/** Lists the lectures that are on the site. */
export async function publishCatalogue(site: Site, options: CatalogueOptions): Promise<void> {
  const lectures = listedOn(site);
  const stamp = stampOf(PAGE_WRITER, lectures, options.title, options.baseUrl);
  if (site.isUpToDate(CATALOGUE, stamp)) return;
  await site.withDraft(async (draft) => {
    const listings = lectures.map((lecture) => site.records.getListing(lecture));
    const { indexed } = await writeCatalogue(listings, draft, options);
    options.signal?.throwIfAborted();
    options.onProgress?.(1);
    // Without its index it is made again by the next run, by when Pagefind may have been installed.
    const record = { stamp: indexed ? stamp : undefined, listings: lectures.map(({ listing }) => listing!) };
    site.replace({ ...CATALOGUE, ...record }, draft);
  });
}
