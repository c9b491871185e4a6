// A copy of the document whose addresses play in this browser, and what is wrong with those that do not.
import { fileUrl, imageUrls, safeUrl } from '../../format/addresses.js';
import { rankVideos, type Candidate } from '../../format/candidates.js';
import { slidesOf } from '../../format/edit/index.js';
import type { Item, MetaCast, Video } from '../../format/model.js';
import { Warnings } from '../../format/warnings.js';
import { asError, asWarning, type Problem } from '../document/problem.js';
import { isOnDisk, type Folder } from './folder.js';

/** An image that fails without a request, so that the player shows its card for a missing slide. */
export const NO_IMAGE = 'data:image/png,';

/** The video that the preview plays first. */
export interface Recording {
  url: string;
  /** Set if it was dropped. */
  file?: File;
  isStream: boolean;
  /** Set if only a copy with the cuts made is at hand, whose clock is the edited one. */
  edited: boolean;
}

export interface Localised {
  cast: MetaCast;
  /** For the images. Every other address is absolute. */
  base: string;
  recording?: Recording;
  problems: Problem[];
  /** The paths from the document of the files that it names and that are not there. */
  missing: string[];
}

/** The player's attributes, of which `media-base`, `slide-base` and `publishid-…` say where files are. */
export type Attributes = Readonly<Record<string, string>>;

/** Where an image can be fetched, unless it is known to be missing. */
export function locateImage(cast: MetaCast, image: string, folder: Folder, base: string): string | undefined {
  const urls = imageUrls(cast, image, base);
  const url = urls.find((each) => folder.fileAt(each)) ?? urls.find((each) => folder.locate(each));
  return url && folder.locate(url);
}

export const localise = (cast: MetaCast, folder: Folder, attributes: Attributes): Localised =>
  new Localiser(cast, folder, attributes).run();

class Localiser {
  readonly #warnings = new Warnings();
  readonly #missing: string[] = [];

  constructor(
    readonly cast: MetaCast,
    readonly folder: Folder,
    readonly attributes: Attributes,
  ) {}

  run(): Localised {
    const { cast } = this;
    const base = this.#base('slide-base');
    const { videos, recording } = this.#videos();
    const slides = new Set(slidesOf(cast));
    const items = cast.items.map((item) => (item.image ? this.#withImage(item, slides.has(item), base) : item));
    const captions = this.#files('caption file', cast.captions);
    const titled = cast.downloads.map((download) => ({ title: download.path, ...download }));
    const downloads = this.#files('download', titled);

    const problems = this.#warnings.list().map(asWarning);
    if (!recording) problems.unshift(asError({ code: 'no-playable-video', message: 'There is no video to play.' }));
    return {
      cast: { ...cast, videos, items, captions, downloads, warnings: [] },
      base,
      recording,
      problems,
      missing: this.#missing,
    };
  }

  /** The embedding page is taken to lie beside the document. */
  #base(attribute: 'media-base' | 'slide-base'): string {
    const written = this.attributes[attribute]?.trim();
    const { documentUrl } = this.folder;
    return (written && safeUrl(written.replace(/\/?$/, '/'), documentUrl)) || documentUrl;
  }

  #reportMissing(what: string, url: string, line?: number): void {
    this.#missing.push(this.folder.pathTo(url)!);
    this.#warnings.add('missing-file', this.folder.explainMissing(what, url), line);
  }

  #rank(videos: Video[]): ReturnType<typeof rankVideos> {
    const template = (type: string): string | undefined => this.attributes[`publishid-${type}`];
    return rankVideos({ videos }, { base: this.#base('media-base'), template, canPlay: () => true });
  }

  #videos(): { videos: Video[]; recording?: Recording } {
    const { cast, folder } = this;
    const { candidates, rejected } = this.#rank(cast.videos);
    // A playlist names further files, which a blob: URL cannot lead to.
    const isDroppedStream = ({ kind, url }: Candidate): boolean => kind === 'stream' && isOnDisk(url);
    const found = candidates.filter((candidate) => folder.locate(candidate.url) && !isDroppedStream(candidate));
    for (const { url } of candidates) if (!folder.locate(url)) this.#reportMissing('video', url);
    if (!found.length) {
      const streams = candidates.filter((candidate) => isDroppedStream(candidate) && folder.locate(candidate.url));
      const reason = 'a stream plays only from a server';
      for (const each of [...streams.map(({ url }) => ({ url, reason })), ...rejected]) {
        this.#warnings.add('video-failed', `${folder.pathTo(each.url) ?? each.url}: ${each.reason}.`);
      }
    }

    // Editing needs the whole recording, and a file that is at hand is the quickest to seek in.
    const narrowed = (list: Candidate[], test: (candidate: Candidate) => boolean): Candidate[] =>
      list.some((each) => test(each) && !each.screenCapture) ? list.filter(test) : list;
    const whole = narrowed(found, ({ edited }) => !edited);
    const used = narrowed(whole, ({ url }) => folder.fileAt(url) !== undefined);
    const videos = cast.videos.flatMap((video) => {
      const urls = this.#rank([video]).candidates.filter(({ url }) => used.some((each) => each.url === url));
      const publishIds = urls.map(({ url }) => ({ type: 'url', id: folder.locate(url)! }));
      return publishIds.length ? { ...video, filename: undefined, publishIds } : [];
    });

    const best = narrowed(used, ({ kind }) => kind !== 'stream')[0];
    if (!best) return { videos };
    const { url, kind, edited } = best;
    if (edited) {
      const message = 'Only a copy with the cuts already made is here. To change the cuts, choose the whole recording.';
      this.#warnings.add('edited-only', message);
    }
    const recording = { url: folder.locate(url)!, file: folder.fileAt(url), isStream: kind === 'stream', edited };
    return { videos, recording };
  }

  #withImage(item: Item, isSlide: boolean, base: string): Item {
    const { cast, folder } = this;
    const urls = imageUrls(cast, item.image!, base);
    const url = locateImage(cast, item.image!, folder, base);
    // Where nothing is known of the folder, the player tries each place itself.
    if (!urls.length || urls.every((each) => folder.locate(each) === each)) return item;
    if (!url && isSlide) this.#reportMissing('slide', urls[0]!, item.line);
    return { ...item, image: url ?? NO_IMAGE };
  }

  #files<Named extends { path: string }>(what: string, files: Named[]): Named[] {
    return files.flatMap((file) => {
      const url = fileUrl(file.path, this.folder.documentUrl);
      const path = url && this.folder.locate(url);
      if (url && !path) this.#reportMissing(what, url);
      return path ? { ...file, path } : [];
    });
  }
}
