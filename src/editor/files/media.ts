import { computed, signal } from '@preact/signals-core';
import type { Cue } from '../../format/captions/index.js';
import { slidesOf } from '../../format/edit/index.js';
import { fileKindOf } from '../../format/file-kinds.js';
import type { Caption, MetaCast } from '../../format/model.js';
import { decodeText } from '../../format/read/decode.js';
import { unwrap } from '../../format/read/tree.js';
import type { LocatedCast } from '../../player/editor-seam.js';
import type { EditorDocument } from '../document/editor-document.js';
import { asWarning, type Problem } from '../document/problem.js';
import { CaptionFiles } from './caption-files.js';
import { Fetched } from './fetched.js';
import { Folder, urlOnDisk } from './folder.js';
import { localise, locateImage, type Attributes, type Recording } from './localise.js';
import { byName, withoutExtension } from './paths.js';

export interface Image {
  /** What to give `placeSlide`. */
  path: string;
  /** The words on it, from the `.txt` file of the same stem, or else from a slide that has it. */
  text?: string;
}

const MAX_WORDS_BYTES = 100_000;

/** A signal that keeps its value while a new one is equal to it, so that an edit redraws only what it changed. */
function steady<Value>(compute: () => Value): { readonly value: Value } {
  let last: { value: Value; json: string } | undefined;
  return computed(() => {
    const value = compute();
    const json = JSON.stringify(value);
    if (!last || last.json !== json) last = { value, json };
    return last.value;
  });
}

/** In an image's path, these have a meaning of their own. */
const asImagePath = (path: string): string => path.replace(/[?:]|%(?=[\da-f]{2})/gi, encodeURIComponent);

/** The files of a document: which are there, where they can be fetched and what they hold. Every getter is a signal. */
export class Media {
  readonly captions: CaptionFiles;

  readonly #document: EditorDocument;
  readonly #folder = signal(new Folder(urlOnDisk('')));
  readonly #attributes = signal<Attributes>({});
  readonly #words = new Fetched<string>(MAX_WORDS_BYTES);

  readonly #previewUrls = steady(() => this.#document.cast.captions.map((track) => this.captions.previewUrlOf(track)));
  readonly #localised = computed(() => localise(this.#withCorrections(), this.folder, this.attributes));
  readonly #preview = computed(() => ({ cast: this.#localised.value.cast, base: this.#localised.value.base }));
  readonly #recording = steady(() => this.#localised.value.recording);
  readonly #images = steady(() => this.#listImages());

  constructor(document: EditorDocument) {
    this.#document = document;
    this.captions = new CaptionFiles(document, () => this.folder);
  }

  get folder(): Folder {
    return this.#folder.value;
  }

  set folder(folder: Folder) {
    const before = this.#folder.peek();
    this.#folder.value = folder;
    before.release(folder);
    this.captions.retry();
  }

  /** Those that the user has chosen for the player. They move addresses, and go into the downloaded page. */
  get attributes(): Attributes {
    return this.#attributes.value;
  }

  set attributes(attributes: Attributes) {
    this.#attributes.value = attributes;
  }

  /**
   * For the player's `setDocument`: item for item the document, with addresses that play here. `media-base` and
   * `slide-base` are applied already, so the player must not be given them.
   */
  get preview(): LocatedCast {
    return this.#preview.value;
  }

  /** The same object for as long as it is the same video. */
  get recording(): Recording | undefined {
    return this.#recording.value;
  }

  /** Those that can be placed as slides, in the order of their names. */
  get images(): Image[] {
    return this.#images.value;
  }

  /** The paths of the caption files that are there, whether the document names them or not. */
  get captionFiles(): string[] {
    return this.folder.paths.filter((path) => fileKindOf(path) === 'captions');
  }

  /** The document's caption tracks that have come and have cues, which are on the source clock. */
  get tracks(): (Caption & { cues: Cue[] })[] {
    return this.#document.cast.captions.flatMap((track) => {
      const cues = this.captions.read(track)?.cues;
      return cues?.length ? { ...track, cues } : [];
    });
  }

  get problems(): Problem[] {
    const ofCaptions = this.#document.cast.captions.flatMap((track) =>
      (this.captions.read(track)?.warnings ?? []).map(({ code, message }) => ({
        code,
        message: `${track.path}: ${message}`,
      })),
    );
    return [...this.#localised.value.problems, ...ofCaptions.map(asWarning)];
  }

  /** The paths of the files that the document names and that are not there. */
  get missing(): string[] {
    return this.#localised.value.missing;
  }

  /** Where to fetch an item's `image` or one of `images`, unless it is known to be missing. */
  imageUrl(image: string): string | undefined {
    const { cast, base } = this.preview;
    return locateImage(cast, image, this.folder, base);
  }

  /** Puts the paths of dropped files in place of their addresses in one of the player's messages. */
  named(message: string): string {
    const { folder } = this;
    const pathAt = (url: string): string =>
      [...folder.dropped.keys()].find((path) => folder.urlOf(path) === url) ?? url;
    return message.replace(/blob:\S*[\da-f]/g, pathAt);
  }

  #withCorrections(): MetaCast {
    const { cast } = this.#document;
    const urls = this.#previewUrls.value;
    return { ...cast, captions: cast.captions.map((track, index) => ({ ...track, path: urls[index] ?? track.path })) };
  }

  #listImages(): Image[] {
    const { folder } = this;
    const paths = new Set(folder.paths);
    const wordsFor = (path: string): string | undefined => {
      const file = `${withoutExtension(path)}.txt`;
      return paths.has(file) ? this.#words.get(folder.urlOf(file), (bytes) => unwrap(decodeText(bytes))) : undefined;
    };
    // Each by its address, with the path that says where it goes in the list.
    const images = new Map<string, { place: string; image: Image }>();
    for (const place of [...paths].filter((path) => fileKindOf(path) === 'image')) {
      const path = asImagePath(place);
      images.set(this.imageUrl(path) ?? path, { place, image: { path, text: wordsFor(place) } });
    }
    // A placed image goes by the name that the document has for it, which may leave out `images/`.
    for (const { image: path = '', text } of slidesOf(this.#document.cast)) {
      const url = this.imageUrl(path);
      if (!url) continue;
      const { place = path, image } = images.get(url) ?? {};
      images.set(url, { place, image: { path, text: image?.text ?? text } });
    }
    return [...images.values()].sort((a, b) => byName(a.place, b.place)).map(({ image }) => image);
  }
}
