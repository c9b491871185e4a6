import { realpath, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fileUrl, imageUrls, safeUrl } from '../../format/addresses.js';
import type { MetaCast, Video } from '../../format/model.js';
import { MAX_BYTES } from '../../format/read/limits.js';
import { folderUrl } from '../arguments.js';
import { isPlaylist, parsePlaylist, type Playlist } from '../media/playlist.js';
import { reasonOf } from '../messages.js';
import { readPart } from '../resource.js';

/** An address that an export leaves as it is. */
export const ON_THE_WEB = /^(https?:)?\/\/|^data:image\//i;

/** A master playlist, and those of its levels. */
export const PLAYLIST_DEPTH = 2;

export interface Places {
  file: string;
  mediaBase?: string;
  slideBase?: string;
}

/** A real path, or why there is none. */
export type Found = { path: string; reason?: undefined } | { path?: undefined; reason: string };

/** The playlist in a file, if it is one. */
export async function playlistAt(path: string): Promise<Playlist | undefined> {
  const url = pathToFileURL(path).href;
  const head = await readPart(url, 100).catch(() => undefined);
  if (head && isPlaylist(head.bytes)) return parsePlaylist((await readPart(url, MAX_BYTES)).bytes.toString(), url);
}

/** Finds the files that a document names. It is the only way to them, and it stays within the folders that the user gave. */
export class Sources {
  readonly #cast: MetaCast;
  readonly #folder: string;
  readonly #media: string;
  readonly #slides: string;

  constructor(cast: MetaCast, { file, mediaBase, slideBase }: Places) {
    this.#cast = cast;
    this.#folder = dirname(resolve(file));
    this.#media = mediaBase ?? this.#folder;
    this.#slides = slideBase ?? this.#folder;
  }

  file(name: string): Promise<Found> {
    return this.#first([fileUrl(name, folderUrl(this.#folder))]);
  }

  image(name: string): Promise<Found> {
    return this.#first(imageUrls(this.#cast, name, folderUrl(this.#slides)));
  }

  /** The address of a file or an image that is on the web, or else its path, if it is found. */
  async placeOf(kind: 'file' | 'image', name: string): Promise<string | undefined> {
    return ON_THE_WEB.test(name) ? name : (await this[kind](name)).path;
  }

  video(video: Video): Promise<Found> {
    return this.#first(this.#videoUrls(video));
  }

  /** Every file at one of a video's addresses, and for a stream the files that it is made of. */
  filesOf(video: Video): Promise<string[]> {
    return this.#withPieces(this.#videoUrls(video), PLAYLIST_DEPTH);
  }

  /** Whether a file that was found is hidden, or in a hidden folder. The folders that the user gave may be hidden. */
  async isHidden(path: string): Promise<boolean> {
    const ways = await this.#waysTo(path);
    return ways.every((way) => way.split(sep).some((name) => name.startsWith('.')));
  }

  at(url?: string): Promise<Found> {
    return this.#first([url]);
  }

  /** Every address at which a slide, a caption file or a download would be looked for. None is checked. */
  assetUrls(): string[] {
    const { items, captions, downloads } = this.#cast;
    const [slides, folder] = [folderUrl(this.#slides), folderUrl(this.#folder)];
    return [
      ...items.flatMap(({ image }) => (image ? imageUrls(this.#cast, image, slides) : [])),
      ...[...captions, ...downloads].flatMap(({ path }) => fileUrl(path, folder) ?? []),
    ];
  }

  #videoUrls({ filename, publishIds }: Video): (string | undefined)[] {
    const base = folderUrl(this.#media);
    const urls = publishIds.filter(({ type }) => type === 'url').map(({ id }) => safeUrl(id, base));
    return [...(filename ? [fileUrl(filename, base)] : []), ...urls];
  }

  async #withPieces(urls: (string | undefined)[], depth: number): Promise<string[]> {
    const paths: string[][] = [];
    for (const url of new Set(urls)) {
      const { path } = await this.at(url);
      if (!path) continue;
      paths.push([path]);
      const playlist = depth ? await playlistAt(path) : undefined;
      if (!playlist) continue;
      const { levels, sounds, headers, segments } = playlist;
      const urlsOf = (pieces: { url?: string }[]): (string | undefined)[] => pieces.map((piece) => piece.url);
      paths.push(await this.#withPieces(urlsOf([...levels, ...sounds]), depth - 1));
      paths.push(await this.#withPieces(urlsOf([...headers, ...segments]), 0));
    }
    return paths.flat();
  }

  async #first(urls: (string | undefined)[]): Promise<Found> {
    const reasons: string[] = [];
    for (const url of urls.filter((url) => url?.startsWith('file:'))) {
      try {
        // Links are resolved first, since one may lead anywhere.
        const path = await realpath(fileURLToPath(url!));
        if (!(await this.#waysTo(path)).length) reasons.push("it is outside the document's folder");
        else if (!(await stat(path)).isFile()) reasons.push('not a file');
        else return { path };
      } catch (error) {
        reasons.push(reasonOf(error));
      }
    }
    return { reason: reasons[0] ?? 'it is not on this disk' };
  }

  /** A real path as seen from each of the given folders that it is in. */
  async #waysTo(path: string): Promise<string[]> {
    const folders = new Set([this.#folder, this.#media, this.#slides]);
    const real = await Promise.all([...folders].map((folder) => realpath(folder).catch(() => undefined)));
    return real.flatMap((folder) => (folder && path.startsWith(join(folder, sep)) ? relative(folder, path) : []));
  }
}
