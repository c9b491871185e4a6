import { realpath, stat } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fileUrl, imageUrls, safeUrl } from '../../format/addresses.js';
import type { MetaCast, Video } from '../../format/model.js';
import { folderUrl } from '../arguments.js';
import { reasonOf } from '../messages.js';

export interface Places {
  file: string;
  mediaBase?: string;
  slideBase?: string;
}

/** A real path, or why there is none. */
export type Found = { path: string; reason?: undefined } | { path?: undefined; reason: string };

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

  video(video: Video): Promise<Found> {
    const base = folderUrl(this.#media);
    const urls = video.publishIds.filter(({ type }) => type === 'url').map(({ id }) => safeUrl(id, base));
    return this.#first([...(video.filename ? [fileUrl(video.filename, base)] : []), ...urls]);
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

  async #first(urls: (string | undefined)[]): Promise<Found> {
    const reasons: string[] = [];
    for (const url of urls.filter((url) => url?.startsWith('file:'))) {
      try {
        // Links are resolved first, since one may lead anywhere.
        const path = await realpath(fileURLToPath(url!));
        if (!(await this.#isAllowed(path))) reasons.push("it is outside the document's folder");
        else if (!(await stat(path)).isFile()) reasons.push('not a file');
        else return { path };
      } catch (error) {
        reasons.push(reasonOf(error));
      }
    }
    return { reason: reasons[0] ?? 'it is not on this disk' };
  }

  async #isAllowed(path: string): Promise<boolean> {
    for (const folder of [this.#folder, this.#media, this.#slides]) {
      const real = await realpath(folder).catch(() => undefined);
      if (real && path.startsWith(join(real, sep))) return true;
    }
    return false;
  }
}
