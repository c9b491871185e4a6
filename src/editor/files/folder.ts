import { beside, byName, encodePath, folderOf, nameOf, pathOf, relativePath } from './paths.js';

/** Stands for the disk that files were dropped from. Nothing is ever requested from it. */
const DISK = 'https://disk.invalid/dropped/';

export const isOnDisk = (url: string): boolean => url.startsWith(new URL('/', DISK).href);
export const urlOnDisk = (path: string): string => DISK + encodePath(path);
/** Undoes `urlOnDisk`. */
export const pathOnDisk = (url: string): string => relativePath(pathOf(DISK), pathOf(url));

/** A dropped file keeps its address, so that the preview does not load it again. */
const blobUrls = new WeakMap<File, string>();

function blobUrl(file: File): string {
  if (!blobUrls.has(file)) blobUrls.set(file, URL.createObjectURL(file));
  return blobUrls.get(file)!;
}

/** What is the same for names that a person would take for the same. macOS writes accents as separate characters. */
const loosely = (path: string): string => path.normalize().toLowerCase();

/** The files around a document, by their paths from it. It never changes: adding files gives another. */
export class Folder {
  readonly #listed?: ReadonlySet<string>;

  /** `listing` is what the document's server has there, if it tells. */
  constructor(
    readonly documentUrl: string,
    readonly dropped: ReadonlyMap<string, File> = new Map(),
    readonly listing?: readonly string[],
  ) {
    this.#listed = listing && new Set(listing);
  }

  get documentName(): string {
    return nameOf(pathOf(this.documentUrl));
  }

  get paths(): string[] {
    return [...new Set([...this.dropped.keys(), ...(this.listing ?? [])])].sort(byName);
  }

  /** Where the file at one of `paths` can be fetched. */
  urlOf(path: string): string {
    const file = this.dropped.get(path);
    return file ? blobUrl(file) : beside(this.documentUrl, path);
  }

  /** The path from the document, for an address on its own server or disk. */
  pathTo(url: string): string | undefined {
    if (!/^https?:/.test(url) || new URL(url).origin !== new URL(this.documentUrl).origin) return undefined;
    return relativePath(folderOf(pathOf(this.documentUrl)), pathOf(url));
  }

  fileAt(url: string): File | undefined {
    return this.dropped.get(this.pathTo(url) ?? '');
  }

  /** Where an address can be fetched. Gives nothing if it is known that no file has exactly that path. */
  locate(url: string): string | undefined {
    const path = this.pathTo(url);
    if (path === undefined) return url;
    if (this.dropped.has(path)) return this.urlOf(path);
    return isOnDisk(url) || this.#listed?.has(path) === false ? undefined : url;
  }

  /** Says why an address that `locate` does not find would fail, and names a file that was probably meant. */
  explainMissing(what: string, url: string): string {
    const path = this.pathTo(url)!;
    const start = `The ${what} "${path}"`;
    if (this.listing && path.startsWith('../')) return `${start} is outside the document’s folder.`;
    const missing = `${start} is not ${this.listing ? 'in the document’s folder' : 'among the files'}`;
    const { paths } = this;
    const inOtherLetters = paths.find((other) => loosely(other) === loosely(path));
    if (inOtherLetters) {
      const difference = inOtherLetters.normalize() === path.normalize() ? 'how accents are encoded' : 'letter case';
      return `${missing}. There is "${inOtherLetters}", but on a web server ${difference} counts.`;
    }
    const elsewhere = paths.find((other) => loosely(nameOf(other)) === loosely(nameOf(path)));
    if (elsewhere) return `${missing}. There is "${elsewhere}", but in another folder.`;
    return this.listing ? `${missing}.` : `${missing}; drop it here.`;
  }

  /** Frees the addresses of the dropped files that `next` does not have. */
  release(next?: Folder): void {
    const kept = new Set(next?.dropped.values());
    for (const file of this.dropped.values()) {
      if (kept.has(file) || !blobUrls.has(file)) continue;
      URL.revokeObjectURL(blobUrls.get(file)!);
      blobUrls.delete(file);
    }
  }
}
