// The parts of a site that all its lectures share.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { distFile, playerFiles } from '../export/player-files.js';
import { hashOf, stampOf } from '../hash.js';
import { LOOK_FOLDER } from '../site/addresses.js';
import { PAGE_SCRIPT } from '../site/frame.js';
import { RESERVED_NAMES, writeCatalogue, type CatalogueOptions } from '../site/write-catalogue.js';
import { writeFiles } from '../write-files.js';
import { linkLectures, type Linking } from './link-lectures.js';
import type { Appearance } from './places.js';
import type { LookFiles } from './read-look.js';
import type { Part, Records } from './records.js';
import { SETTINGS_FILE } from './settings.js';
import { entryAt } from './site-files.js';
import type { Site } from './site.js';
import { PAGE_WRITER } from './stamps.js';

const PLAYER: Part = { name: 'player', folder: '' };
const LOOK: Part = { name: 'look', folder: '' };
const CATALOGUE: Part = { name: 'catalogue', folder: '' };

async function publishFiles(part: Part, files: [string, Buffer][], site: Site): Promise<void> {
  const stamp = stampOf(files.map(([path, content]) => [path, hashOf(content)]));
  if (site.isUpToDate(part, stamp)) return;
  await site.withDraft(async (draft) => {
    await writeFiles(draft, files);
    site.replace({ ...part, stamp }, draft);
  });
}

export async function publishPlayer(site: Site): Promise<void> {
  const files = await playerFiles();
  await publishFiles(
    PLAYER,
    files.map((file) => [basename(file), readFileSync(file)]),
    site,
  );
}

export const publishLook = (site: Site, files: LookFiles): Promise<void> =>
  publishFiles(LOOK, [...files, [`${LOOK_FOLDER}/${PAGE_SCRIPT}`, readFileSync(distFile(PAGE_SCRIPT))]], site);

export const hasCatalogue = (site: Site): boolean => site.records.get(CATALOGUE) !== undefined;

type OnSite = ReturnType<Records['lectures']>;

const finishedOn = (site: Site): OnSite => site.records.lectures().filter(({ listing }) => listing);

const listedStamps = (lectures: OnSite, { isUnlisted }: Appearance): string[] =>
  lectures.filter(({ name }) => !isUnlisted(name)).map(({ listing }) => listing!);

/** Takes the catalogue and its search down if they may hold words that are no longer listed, and says whether it did. */
export function removeStaleCatalogue(site: Site, appearance: Appearance): boolean {
  const record = site.records.get(CATALOGUE);
  const current = new Set(listedStamps(finishedOn(site), appearance));
  if (!record || record.listings?.every((listing) => current.has(listing))) return false;
  site.remove(CATALOGUE);
  return true;
}

/** It has each lecture's place too, so that one whose pages were written among other lectures is linked again. */
const catalogueStamp = (lectures: OnSite, appearance: Appearance): string =>
  stampOf(PAGE_WRITER, lectures, listedStamps(lectures, appearance), appearance.look, appearance.baseUrl);

/** A course's page or feed may have the name of a file that is not ours, which must not cost the whole catalogue. */
function giveWayToOwnFiles(draft: string, site: Site, { warn }: Linking): boolean {
  const ours = site.records.get(CATALOGUE)?.files ?? [];
  const taken = readdirSync(draft).filter(
    (name) => !RESERVED_NAMES.includes(name) && !ours.includes(name) && entryAt(join(site.folderOf(CATALOGUE), name)),
  );
  for (const name of taken) {
    rmSync(join(draft, name));
    warn?.({ code: 'name-taken', message: `A course needs the name ${name}, but a file of yours has it. Move that.` });
  }
  return !taken.length;
}

/** Lists the lectures that are on the site, in the catalogue and on one another's pages. */
export async function publishCatalogue(site: Site, options: CatalogueOptions & Linking): Promise<void> {
  const lectures = finishedOn(site);
  if (site.isUpToDate(CATALOGUE, catalogueStamp(lectures, options))) return;
  const listings = lectures.map((lecture) => site.records.getListing(lecture));
  for (const path of site.records.get(CATALOGUE)?.unlisted ?? []) {
    const message = `${path} was unlisted, and is now in the catalogue. Look at "unlisted" in ${SETTINGS_FILE}.`;
    const isListed = lectures.some(({ name }) => name === path) && !options.isUnlisted(path);
    if (isListed) options.warn?.({ code: 'now-listed', message });
  }
  const areLinked = await linkLectures(listings, site, options);
  await site.withDraft(async (draft) => {
    const listed = listings.filter(({ path }) => !options.isUnlisted(path));
    const { indexed } = await writeCatalogue(listed, draft, options);
    options.signal.throwIfAborted();
    options.onProgress?.(1);
    const isWhole = giveWayToOwnFiles(draft, site, options);
    // Without its index it is made again by the next run, by when Pagefind may have been installed.
    const stamp = indexed && areLinked && isWhole ? catalogueStamp(finishedOn(site), options) : undefined;
    const unlisted = lectures.map(({ name }) => name).filter(options.isUnlisted);
    site.replace({ ...CATALOGUE, stamp, listings: listedStamps(lectures, options), unlisted }, draft);
  });
}
