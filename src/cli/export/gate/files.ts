import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { editCues, writeVtt } from '../../../format/captions/index.js';
import { isRecording } from '../../../format/file-kinds.js';
import type { Caption, Download, Item, MetaCast, Warning } from '../../../format/model.js';
import type { Timeline } from '../../../format/timeline/timeline.js';
import { copy } from '../../copy.js';
import { fingerprintOf } from '../../fingerprint.js';
import { revisionOf } from '../../hash.js';
import { readCaptionFile } from '../../resource.js';
import { ON_THE_WEB, type Found, type Sources } from '../sources.js';
import { canRunScript, isImage } from './contents.js';
import { hasCuts } from './holdings.js';
import type { KnownLectures } from './known-lectures.js';
import { Names } from './names.js';
import { partlyCutCues } from './review.js';

export interface Track extends Caption {
  vtt: string;
}

interface Gathering {
  source: MetaCast;
  sources: Sources;
  timeline: Timeline;
  known: KnownLectures;
  /** The lecture's folder. */
  folder: string;
  signal: AbortSignal;
  warn: (warning: Warning) => void;
}

const HIDDEN = 'a hidden file is never published';
/** Stands for a slide that is kept back, whose own name may be private too. No such file is written. */
const WITHHELD_SLIDE = 'withheld.png';

/** An image on the web may be another lecture's cut slide, but not its recording. */
const whyWebSlideIsWithheld = (image: string, known: KnownLectures): Promise<string | undefined> =>
  known.whyWithheld(image, 'recording');

/** Which of a lecture's downloads and slides on the web are kept back. That can change with another lecture's edit. */
export async function withheldFiles(
  cast: MetaCast,
  sources: Sources,
  { known, downloads }: { known: KnownLectures; downloads: boolean },
): Promise<string[]> {
  const withheld: string[] = [];
  for (const { path } of cast.downloads) {
    const place = await sources.placeOf('file', path);
    if (!downloads || (place && (await known.whyWithheld(place)))) withheld.push(path);
  }
  for (const { image = '' } of cast.items) {
    if (ON_THE_WEB.test(image) && (await whyWebSlideIsWithheld(image, known))) withheld.push(image);
  }
  return withheld;
}

/** Brings the slides, captions and downloads that may be published into the export, and gives their new addresses. */
export class PublicFiles {
  readonly #with: Gathering;
  readonly #names = new Names();
  /** By real path, so that a slide that comes back is copied once. */
  readonly #copies = new Map<string, string>();
  /** The name of each file that is written, and its text or fingerprint. */
  readonly #contents: string[] = [];

  constructor(gathering: Gathering) {
    this.#with = gathering;
  }

  /** Of all that has been written. */
  get revision(): string | undefined {
    return this.#contents.length ? revisionOf(...this.#contents) : undefined;
  }

  /** A lost slide keeps its item, or the slide before it would be shown in its place. */
  async slide(item: Item): Promise<Item> {
    const { sources, known, warn } = this.#with;
    const { image, line } = item;
    if (!image) return item;
    const leaveOut = (reason: string, name: string): Item => {
      warn({ code: 'image-failed', message: `The slide "${image}" is left out: ${reason}.`, line });
      return { ...item, image: this.#names.take('images', name) };
    };

    if (ON_THE_WEB.test(image)) {
      const refusal = await whyWebSlideIsWithheld(image, known);
      return refusal ? leaveOut(refusal, WITHHELD_SLIDE) : item;
    }
    const { path, reason } = await sources.image(image);
    if (path === undefined) return leaveOut(reason, image);
    if (await sources.isHidden(path)) return leaveOut(HIDDEN, WITHHELD_SLIDE);
    if (!(await isImage(path))) return leaveOut('it is not an image', WITHHELD_SLIDE);
    return { ...item, image: await this.#copy(path, 'images', image) };
  }

  async track(caption: Caption): Promise<Track | undefined> {
    const { timeline, warn } = this.#with;
    const { path, reason } = await this.#visibleFile(caption.path);
    if (!path) {
      warn({ code: 'captions-failed', message: `The caption file "${caption.path}" is left out: ${reason}.` });
      return;
    }
    const { cues, warnings } = await readCaptionFile(pathToFileURL(path).href, caption);
    [...warnings, ...partlyCutCues(cues, timeline, caption.path)].forEach(warn);
    if (!cues.length) return;
    const name = this.#names.take('subtitles', caption.path, '.vtt');
    const vtt = writeVtt(editCues(cues, timeline));
    await writeFile(await this.#place(name), vtt);
    this.#contents.push(name, vtt);
    return { ...caption, path: name, vtt };
  }

  async download(download: Download): Promise<Download | undefined> {
    const { source, known, warn } = this.#with;
    const isRemote = ON_THE_WEB.test(download.path);
    const { path, reason } = isRemote ? { path: download.path } : await this.#visibleFile(download.path);
    const refusal = path ? await known.whyWithheld(path) : reason;
    if (!path || refusal) {
      warn({ code: 'download-failed', message: `The download "${download.path}" is left out: ${refusal}.` });
      return;
    }
    // Any other recording may be an uncut copy of a lecture, or the source of one that was withdrawn.
    if (hasCuts(source) || (!isRemote && isRecording(path) && !(await known.isPublished(path)))) {
      const message = `The download "${download.path}" is offered whole; if it shows what was cut, use --no-downloads.`;
      warn({ code: 'uncut-download', message });
    }
    return isRemote ? download : { ...download, path: await this.#copy(path, 'downloads', download.path) };
  }

  async #visibleFile(name: string): Promise<Found> {
    const { sources } = this.#with;
    const found = await sources.file(name);
    return found.path && (await sources.isHidden(found.path)) ? { reason: HIDDEN } : found;
  }

  async #place(name: string): Promise<string> {
    const path = join(this.#with.folder, name);
    await mkdir(dirname(path), { recursive: true });
    return path;
  }

  async #copy(path: string, folder: string, written: string): Promise<string> {
    const { signal, warn } = this.#with;
    const earlier = this.#copies.get(path);
    if (earlier) return earlier;
    const name = this.#names.take(folder, written);
    const place = await this.#place(name);
    await copy(path, place, signal);
    this.#copies.set(path, name);
    this.#contents.push(name, await fingerprintOf(place));
    if (await canRunScript(place, name)) {
      const message = `"${written}" can run script as a part of your site. Publish it only if you trust its author.`;
      warn({ code: 'active-content', message });
    }
    return name;
  }
}
