import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, realpath, writeFile } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { pathToFileURL } from 'node:url';
import { editCues, writeVtt } from '../../format/captions/index.js';
import type { Caption, Download, Item, MetaCast, Warning } from '../../format/model.js';
import type { Timeline } from '../../format/timeline/timeline.js';
import { readCaptionFile } from '../resource.js';
import { partlyCutCues } from './cut-cues.js';
import type { Sources } from './sources.js';

/** An address that an export leaves as it is. */
export const ON_THE_WEB = /^(https?:)?\/\/|^data:image\//i;

/** Unlike `copyFile`, this does not pass on an archive's permissions, under which a web server might not read the copy. */
export const copy = (from: string, to: string, signal: AbortSignal): Promise<void> =>
  pipeline(createReadStream(from), createWriteStream(to), { signal });

export interface Track extends Caption {
  vtt: string;
}

export interface Gathering {
  sources: Sources;
  draft: string;
  signal: AbortSignal;
  warn: (warning: Warning) => void;
}

/** Brings the slides, captions and downloads into the export, and gives their new addresses. */
export class Assets {
  readonly #with: Gathering;
  readonly #taken = new Set<string>();
  /** By real path, so that a slide that comes back is copied once. */
  readonly #copies = new Map<string, string>();

  constructor(gathering: Gathering) {
    this.#with = gathering;
  }

  /** A lost slide keeps its item, or the slide before it would be shown in its place. */
  async slide(item: Item): Promise<Item> {
    const { image, line } = item;
    if (!image || ON_THE_WEB.test(image)) return item;
    const { path, reason } = await this.#with.sources.image(image);
    if (path) return { ...item, image: await this.#copy(path, 'images', image) };
    this.#with.warn({ code: 'image-failed', message: `The slide "${image}" is left out: ${reason}.`, line });
    return { ...item, image: this.#name('images', image) };
  }

  async track(caption: Caption, timeline: Timeline): Promise<Track | undefined> {
    const { sources, warn } = this.#with;
    const { path, reason } = await sources.file(caption.path);
    if (!path) {
      warn({ code: 'captions-failed', message: `The caption file "${caption.path}" is left out: ${reason}.` });
      return;
    }
    const { cues, warnings } = await readCaptionFile(pathToFileURL(path).href, caption);
    [...warnings, ...partlyCutCues(cues, timeline, caption.path)].forEach(warn);
    if (!cues.length) return;
    const track = {
      ...caption,
      path: this.#name('subtitles', caption.path, '.vtt'),
      vtt: writeVtt(editCues(cues, timeline)),
    };
    await writeFile(await this.#place(track.path), track.vtt);
    return track;
  }

  /** `withheld` holds the real paths and URLs of files with cut material. */
  async download(download: Download, withheld: Set<string>): Promise<Download | undefined> {
    const isRemote = ON_THE_WEB.test(download.path);
    if (isRemote && !withheld.has(download.path)) return download;
    const { path, reason = 'it holds what was cut' } = isRemote ? {} : await this.#with.sources.file(download.path);
    if (path && !withheld.has(path)) return { ...download, path: await this.#copy(path, 'downloads', download.path) };
    this.#with.warn({ code: 'download-failed', message: `The download "${download.path}" is left out: ${reason}.` });
  }

  /** Where the document is, and its uncut videos and captions, and those of its images that are not in the export. */
  async uncutFiles(cast: MetaCast, file: string): Promise<Set<string>> {
    const { sources } = this.#with;
    const uncut = cast.videos.filter(({ edited }) => !edited);
    const found = await Promise.all([
      ...uncut.map((video) => sources.video(video)),
      ...cast.captions.map(({ path }) => sources.file(path)),
      ...cast.items.flatMap(({ image }) => (image ? [sources.image(image)] : [])),
    ]);
    return new Set([
      await realpath(file),
      ...uncut.flatMap(({ filename, publishIds }) => [filename ?? [], publishIds.map(({ id }) => id)].flat()),
      ...found.flatMap(({ path }) => (path && !this.#copies.has(path) ? path : [])),
    ]);
  }

  /** A name close to the document's that is safe in a URL and on any disk, and is not yet in use. */
  #name(folder: string, written: string, extension?: string): string {
    const last = written
      .split(/[/\\]/)
      .at(-1)!
      .replace(/(\.\w+)\?.*/, '$1');
    const { name, ext } = parse(last.replace(/^\.|[^\p{L}\p{N}._-]/gu, '_'));
    const stem = `${folder}/${[...name].slice(0, 50).join('') || 'file'}`;
    for (let attempt = 1; ; attempt++) {
      const path = `${stem}${attempt > 1 ? `-${attempt}` : ''}${extension ?? ext.slice(0, 10)}`;
      if (this.#taken.has(path.toLowerCase())) continue;
      this.#taken.add(path.toLowerCase());
      return path;
    }
  }

  async #place(name: string): Promise<string> {
    const path = join(this.#with.draft, name);
    await mkdir(dirname(path), { recursive: true });
    return path;
  }

  async #copy(path: string, folder: string, written: string): Promise<string> {
    if (!this.#copies.has(path)) {
      const name = this.#name(folder, written);
      await copy(path, await this.#place(name), this.#with.signal);
      this.#copies.set(path, name);
    }
    return this.#copies.get(path)!;
  }
}
