import { mkdirSync, renameSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { extname, join, posix, resolve } from 'node:path';
import type { Warning } from '../../format/model.js';
import { withScratchFolder } from '../media/scratch.js';
import { editedPages, pageHashes, setAside } from './edited-pages.js';
import { Lock } from './lock.js';
import { OWN_FOLDER, Records, refuseForeignFolder, type Part, type PartRecord } from './records.js';
import { areAllThere, deleteFiles, entryAt, filesIn, foldersOf, haveSameBytes } from './site-files.js';

/** A file of one of these kinds may name those before it, and any other. */
const NAMING_ORDER = ['.m3u8', '.js', '.xml', '.html'];

const depthOf = (file: string): number => file.split('/').length;

/** An order in which no file arrives before those that it names. */
const namedFirst = (files: string[]): string[] =>
  files.toSorted(
    (a, b) => NAMING_ORDER.indexOf(extname(a)) - NAMING_ORDER.indexOf(extname(b)) || depthOf(b) - depthOf(a),
  );

const fromRoot = ({ folder }: Part, files: string[]): string[] => files.map((file) => posix.join(folder, file));

/** The folder that is published to. It is changed a part at a time, and only in the files that we wrote. */
export class Site {
  readonly records: Records;
  /** One for each page that was edited by hand, and is now replaced or removed. */
  readonly lostEdits: Warning[] = [];
  readonly #root: string;
  readonly #drafts: string;
  readonly #lock: Lock;

  private constructor(root: string, lock: Lock) {
    this.#lock = lock;
    this.records = new Records(root);
    this.#root = root;
    this.#drafts = join(root, OWN_FOLDER, 'unfinished');
  }

  /** Lends the site in `folder`, or a new one, to `work` alone. */
  static async open<Result>(folder: string, work: (site: Site) => Promise<Result>): Promise<Result> {
    refuseForeignFolder(folder);
    const lock = new Lock(join(folder, OWN_FOLDER, 'running'));
    try {
      lock.takeIfThereIsRoom();
      const site = new Site(resolve(folder), lock);
      // The ffmpeg of a run that was killed may still be finishing a file in there.
      await rm(site.#drafts, { recursive: true, force: true, maxRetries: 5 });
      return await work(site);
    } finally {
      lock.release();
    }
  }

  /** Whether these files of a part are on the site; by default, all. */
  has(record: PartRecord, files = record.files): boolean {
    return areAllThere(this.folderOf(record), files);
  }

  folderOf(part: Part): string {
    return join(this.#root, part.folder);
  }

  isUpToDate(part: Part, stamp: string): boolean {
    const record = this.records.get(part);
    return record?.stamp === stamp && this.has(record);
  }

  /** Lends an empty folder in which to write a part. It is on the site's disk, so its files can be moved at once. */
  async withDraft<Result>(work: (draft: string) => Promise<Result>): Promise<Result> {
    this.#lock.take();
    await mkdir(this.#drafts, { recursive: true });
    return withScratchFolder(this.#drafts, work);
  }

  /**
   * Makes a part consist of the files in `draft`, and those of its old ones that are `kept`. A file that has not changed
   * is not touched, so that an upload passes it over. Says whether any file has changed.
   */
  replace(next: Omit<PartRecord, 'files'>, draft: string, kept: string[] = []): boolean {
    const folder = join(this.#root, next.folder);
    const previous = this.records.get(next);
    const old = previous?.files ?? [];
    const drafted = filesIn(draft);
    const files = new Set([...kept, ...drafted]);
    const outdated = old.filter((file) => !files.has(file));
    // On a disk that ignores case, deleting `A.png` afterwards would delete the new `a.png`.
    const lowerCase = new Set(drafted.map((file) => file.toLowerCase()));
    const namesakes = new Set(outdated.filter((file) => lowerCase.has(file.toLowerCase())));
    this.#refuseToOverwrite(fromRoot(next, drafted), fromRoot(next, old));
    const changed = namedFirst(drafted).filter((file) => !haveSameBytes(join(draft, file), join(folder, file)));
    const pages = { ...previous?.pages, ...pageHashes(draft, drafted) };
    this.#setAsideEdits(previous, [...changed, ...outdated]);

    // Should we be killed from here on, the next run knows every file for ours, and makes the part again.
    const videos = kept.length ? previous?.videos : undefined;
    const all = [...files, ...outdated];
    this.records.set({ name: next.name, folder: next.folder, listing: previous?.listing, videos, files: all });

    deleteFiles(this.#root, fromRoot(next, [...namesakes]));
    for (const each of foldersOf(fromRoot(next, changed))) mkdirSync(join(this.#root, each), { recursive: true });
    for (const file of changed) renameSync(join(draft, file), join(folder, file));
    deleteFiles(
      this.#root,
      fromRoot(
        next,
        outdated.filter((file) => !namesakes.has(file)),
      ),
    );
    this.records.set({ ...next, files: [...files], pages });
    return changed.length + outdated.length > 0;
  }

  /** Takes a part off the site. It needs no free space, so it also works on a full disk. */
  remove(part: Part): void {
    const record = this.records.get(part);
    const files = record?.files ?? [];
    this.#setAsideEdits(record, files);
    this.records.deleteListing(part);
    deleteFiles(this.#root, fromRoot(part, namedFirst(files).reverse()));
    this.records.delete(part);
  }

  #setAsideEdits(record: PartRecord | undefined, files: string[]): void {
    if (!record) return;
    const folder = this.folderOf(record);
    for (const file of editedPages(files, record, folder, this.records.timeOf(record))) {
      this.lostEdits.push(setAside(join(folder, file), posix.join(record.folder, file)));
    }
  }

  #refuseToOverwrite(files: string[], ours: string[]): void {
    const entry = (path: string): ReturnType<typeof entryAt> => entryAt(join(this.#root, path));
    const own = new Set(ours);
    const isOursByAnotherName = (file: string): boolean =>
      ours.some((other) => other.toLowerCase() === file.toLowerCase() && entry(other)?.ino === entry(file)?.ino);
    const obstacle =
      foldersOf(files).find((folder) => entry(folder)?.isDirectory() === false) ??
      files.find((file) => !own.has(file) && entry(file) && !isOursByAnotherName(file));
    if (obstacle) throw new Error(`${join(this.#root, obstacle)} is in the way: it was not written for this. Move it.`);
  }
}
