// What a site keeps for itself. It may be uploaded with the site, so it holds only stamps and what is published anyway.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ExtraRecords } from '../export/extras.js';
import type { Media } from '../export/media.js';
import { stampOf } from '../hash.js';
import { reasonOf } from '../messages.js';
import type { Listing } from '../site/listing.js';

export const OWN_FOLDER = '.metacast-site';
const MARK = 'site.json';
const FORMS = 'forms.json';
const KEPT_BACK = 'kept-back.json';
/** Of all the files in that folder. */
const FORMAT = 1;

/** Files that are written together: the player, the look, the catalogue, or a lecture. */
export interface Part {
  /** `player`, `look`, `catalogue`, or a lecture's path. */
  name: string;
  /** From the site's root; `''` for all but a lecture. */
  folder: string;
}

export interface PartRecord extends Part {
  /** Those that we wrote, from its folder. No others are ever replaced or deleted. */
  files: string[];
  /** Of what it was made from. Absent while its files are being changed, or when it should be made again. */
  stamp?: string;
  /** The hash of each page as we wrote it. */
  pages?: Record<string, string>;
  /** The rest are a lecture's: the stamps of its edit, its place on the site and its listing, and what its videos are. */
  edit?: string;
  place?: string;
  listing?: string;
  videos?: { stamp: string; media: Media };
  /** What was made from those videos. */
  extras?: ExtraRecords;
  /** Set until a run has ended with the list of what to look at in this lecture. */
  toReview?: true;
  /** The catalogue's: the stamps of the listings that it was made from, and the paths that it left out. */
  listings?: string[];
  unlisted?: string[];
}

/** Which form of a document an address is made from. It outlasts the lecture, so that a twin never takes its place. */
export interface FormRecord {
  /** The ending of the document's name, and the stamp of its content. */
  form: string;
  content?: string;
  /** The endings of those that were skipped as its twins. */
  twins: string[];
  /** The stamps of the contents of those in JSON, by which they are known in another folder too. */
  jsonTwins?: string[];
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

function lectureRecords(parts: string): PartRecord[] {
  const files = existsSync(parts) ? readdirSync(parts).filter((file) => file.endsWith('.json')) : [];
  return files.map((file) => readRecord(join(parts, file))).filter(({ folder }) => folder);
}

/** The paths of the lectures on a site, which may be new. It changes nothing. */
export const lecturePathsOn = (root: string): string[] =>
  lectureRecords(join(root, OWN_FOLDER, 'parts')).map(({ name }) => name);

/** Each part has files of its own, so that a run over a large site writes little, and holds little in memory. */
export class Records {
  readonly #parts: string;
  readonly #listings: string;
  readonly #forms: string;
  readonly #keptBack: string;

  /** Marks the folder as a site. */
  constructor(root: string) {
    this.#parts = join(root, OWN_FOLDER, 'parts');
    this.#listings = join(root, OWN_FOLDER, 'listings');
    this.#forms = join(root, OWN_FOLDER, FORMS);
    this.#keptBack = join(root, OWN_FOLDER, KEPT_BACK);
    for (const folder of [this.#parts, this.#listings]) {
      mkdirSync(folder, { recursive: true });
      for (const file of readdirSync(folder)) if (file.endsWith('.new')) rmSync(join(folder, file));
    }
    if (!isSite(root)) writeJson(join(root, OWN_FOLDER, MARK), { format: FORMAT });
  }

  get(part: Part): PartRecord | undefined {
    const path = fileOf(part, this.#parts);
    return existsSync(path) ? this.#asItStands(readRecord(path)) : undefined;
  }

  /** When a part's record was last written, in milliseconds since 1970. */
  timeOf(part: Part): number {
    return statSync(fileOf(part, this.#parts)).mtimeMs;
  }

  set(record: PartRecord): void {
    writeJson(fileOf(record, this.#parts), record);
  }

  /** From now on a lecture is not listed, and counts as unfinished. Unlike a new record, that needs no free space. */
  deleteListing(lecture: Part): void {
    rmSync(fileOf(lecture, this.#listings), { force: true });
  }

  delete(part: Part): void {
    rmSync(fileOf(part, this.#parts), { force: true });
  }

  /** Each lecture on the site, with the stamps of its listing and its place if it has them. */
  lectures(): (Part & Pick<PartRecord, 'listing' | 'place'>)[] {
    return lectureRecords(this.#parts)
      .map((record) => this.#asItStands(record))
      .map(({ name, folder, listing, place }) => ({ name, folder, listing, place }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** By the stamp of the address. */
  getForms(): Record<string, FormRecord> {
    return existsSync(this.#forms) ? readJson(this.#forms) : {};
  }

  setForms(forms: Record<string, FormRecord>): void {
    writeJson(this.#forms, forms);
  }

  /** For the stamp of each file that was kept back, that of the document which cuts it. */
  getKeptBack(): Record<string, string> {
    return existsSync(this.#keptBack) ? readJson(this.#keptBack) : {};
  }

  setKeptBack(owners: Record<string, string>): void {
    writeJson(this.#keptBack, owners);
  }

  getListing(lecture: Part): Listing {
    return readJson(fileOf(lecture, this.#listings));
  }

  setListing(lecture: Part, listing: Listing): void {
    writeJson(fileOf(lecture, this.#listings), listing);
  }

  #asItStands(record: PartRecord): PartRecord {
    const { name, folder, files, listing } = record;
    return listing && !existsSync(fileOf(record, this.#listings)) ? { name, folder, files } : record;
  }
}

const fileOf = ({ name, folder }: Part, kind: string): string => join(kind, `${stampOf(name, folder)}.json`);
