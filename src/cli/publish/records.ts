// What a site keeps for itself. It may be uploaded with the site, so it holds only stamps and what is published anyway.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Media } from '../export/write-videos.js';
import { reasonOf } from '../messages.js';
import type { Listing } from '../site/listing.js';
import { stampOf } from './stamps.js';

export const OWN_FOLDER = '.metacast-site';
const MARK = 'site.json';
/** Of all the files in that folder. */
const FORMAT = 1;

/** Files that are written together: the player, the catalogue, or a lecture. */
export interface Part {
  /** `player`, `catalogue`, or a lecture's path. */
  name: string;
  /** From the site's root; `''` for all but a lecture. */
  folder: string;
}

export interface PartRecord extends Part {
  /** Those that we wrote, from its folder. No others are ever replaced or deleted. */
  files: string[];
  /** Of what it was made from. Absent while its files are being changed, or when it should be made again. */
  stamp?: string;
  /** The rest are a lecture's: the stamps of its edit and of its listing, and what its videos are. */
  edit?: string;
  listing?: string;
  videos?: { stamp: string; media: Media };
}

export const isSite = (folder: string): boolean => existsSync(join(folder, OWN_FOLDER, MARK));

/** A kill leaves the old text or the new. */
function writeJson(path: string, value: unknown): void {
  writeFileSync(`${path}.new`, JSON.stringify(value));
  renameSync(`${path}.new`, path);
}

const damaged = (path: string, reason: string): Error =>
  new Error(`${path} cannot be read: ${reason}. Restore it, or publish into a new folder.`);

function readJson<Value>(path: string): Value {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as Value;
  } catch (error) {
    throw damaged(path, reasonOf(error));
  }
}

const staysInside = (path: unknown): boolean => typeof path === 'string' && !path.split(/[/\\]/).includes('..');

function readRecord(path: string): PartRecord {
  const record = readJson<PartRecord>(path);
  const isSound = Array.isArray(record?.files) && [record.folder, ...record.files].every(staysInside);
  if (!isSound) throw damaged(path, 'it is not as it was written');
  return record;
}

/** Throws unless this is a site that we can keep up to date, or a place for a new one. It changes nothing. */
export function refuseForeignFolder(root: string): void {
  if (isSite(root)) {
    const { format } = readJson<{ format: unknown }>(join(root, OWN_FOLDER, MARK));
    if (format !== FORMAT) throw new Error(`${root} was published by a later version of metacast-player. Use that.`);
    return;
  }
  let names: string[] = [];
  try {
    names = readdirSync(root);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === 'ENOTDIR' ? 'it is not a folder' : reasonOf(error);
    if (code !== 'ENOENT') throw new Error(`${root} cannot be written: ${reason}.`, { cause: error });
  }
  if (names.some((name) => name !== OWN_FOLDER)) {
    throw new Error(`${root} is not empty, and is no site that "publish" made. Give a new or empty folder.`);
  }
}

/** Each part has files of its own, so that a run over a large site writes little, and holds little in memory. */
export class Records {
  readonly #parts: string;
  readonly #listings: string;

  /** Marks the folder as a site. */
  constructor(root: string) {
    this.#parts = join(root, OWN_FOLDER, 'parts');
    this.#listings = join(root, OWN_FOLDER, 'listings');
    for (const folder of [this.#parts, this.#listings]) mkdirSync(folder, { recursive: true });
    if (!isSite(root)) writeJson(join(root, OWN_FOLDER, MARK), { format: FORMAT });
  }

  get(part: Part): PartRecord | undefined {
    const path = fileOf(part, this.#parts);
    return existsSync(path) ? readRecord(path) : undefined;
  }

  set(record: PartRecord): void {
    writeJson(fileOf(record, this.#parts), record);
  }

  delete(part: Part): void {
    for (const path of [fileOf(part, this.#listings), fileOf(part, this.#parts)]) {
      for (const file of [`${path}.new`, path]) rmSync(file, { force: true });
    }
  }

  /** Each lecture on the site, with the stamp of its listing if it has one yet. */
  lectures(): (Part & { listing?: string })[] {
    return readdirSync(this.#parts)
      .filter((file) => file.endsWith('.json'))
      .flatMap((file) => {
        const { name, folder, listing } = readRecord(join(this.#parts, file));
        return folder ? { name, folder, listing } : [];
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  getListing(lecture: Part): Listing {
    return readJson(fileOf(lecture, this.#listings));
  }

  setListing(lecture: Part, listing: Listing): void {
    writeJson(fileOf(lecture, this.#listings), listing);
  }
}

const fileOf = ({ name, folder }: Part, kind: string): string => join(kind, `${stampOf(name, folder)}.json`);
