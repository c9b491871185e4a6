import { fileUrl } from '../../format/addresses.js';
import { MAX_CAPTION_BYTES, readCaptions } from '../../format/captions/index.js';
import { EditError } from '../../format/edit/index.js';
import type { Caption } from '../../format/model.js';
import { readCaptionText, type CaptionText } from '../captions/caption-text.js';
import { correctCaptions, type NewLines } from '../captions/correct.js';
import type { EditorDocument } from '../document/editor-document.js';
import { Fetched } from './fetched.js';
import type { Folder } from './folder.js';

type Reading = ReturnType<typeof readCaptions>;

/** A track's file, with its unsaved corrections if it has any. */
interface Version extends CaptionText, Reading {
  /** The file's bytes or its corrected text. With the language, it tells whether the file must be read again. */
  source: Uint8Array | string;
  language?: string;
  /** Set for every version but the file as it was first fetched, which is the one that the preview's player has. */
  blobUrl?: string;
}

interface File {
  bytes: Uint8Array;
  isReplaced?: true;
}

/** What the document's caption files hold, with the corrections that are not saved yet. Reading is watching. */
export class CaptionFiles {
  readonly #document: EditorDocument;
  readonly #folder: () => Folder;
  readonly #files = new Fetched<File>(MAX_CAPTION_BYTES);
  /** The last of each path. */
  readonly #versions = new Map<string, Version>();

  constructor(document: EditorDocument, folder: () => Folder) {
    this.#document = document;
    this.#folder = folder;
  }

  /** Where a track's file can be fetched, unless it is known to be missing. */
  urlOf(path: string): string | undefined {
    const folder = this.#folder();
    const written = fileUrl(path, folder.documentUrl);
    return written && folder.locate(written);
  }

  /** Gives nothing until the file has come. */
  read(track: Caption): Reading | undefined {
    return this.#versionOf(track);
  }

  /** Where the preview finds a track that is no longer what its own address gave. */
  previewUrlOf(track: Caption): string | undefined {
    return this.#versionOf(track)?.blobUrl;
  }

  /**
   * Corrects lines of a track's transcript, as one step to undo.
   *
   * @throws {EditError}
   */
  correct(track: Caption, lines: NewLines): void {
    const version = this.#versionOf(track);
    if (!version) throw new EditError(`${track.path} has not been read.`);
    const { path } = track;
    const text = correctCaptions(version.text, lines);
    const { savedText = version.text } = this.#document.corrections.find((each) => each.path === path) ?? {};
    if (text !== version.text) this.#document.correct({ path, text, savedText, encoding: version.encoding });
  }

  /** Notes what a file holds now that it has been saved or read again. */
  replace(path: string, bytes: Uint8Array): void {
    const url = this.urlOf(path);
    const before = url ? this.#fileAt(url)?.bytes : undefined;
    const isSame = before?.length === bytes.length && before.every((byte, index) => byte === bytes[index]);
    if (url && !isSame) this.#files.set(url, { bytes, isReplaced: true });
  }

  /** Has the files that failed asked for again. */
  retry(): void {
    this.#files.retry();
  }

  #fileAt(url: string): File | undefined {
    return this.#files.get(url, (bytes) => ({ bytes }));
  }

  #versionOf({ path, language }: Caption): Version | undefined {
    const correction = this.#document.corrections.find((each) => each.path === path);
    const url = this.urlOf(path);
    const file = url ? this.#fileAt(url) : undefined;
    const source = correction?.text ?? file?.bytes;
    const last = this.#versions.get(path);
    if (source === undefined) return undefined;
    if (last?.source === source && last.language === language) return last;

    const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
    const { text, encoding } = correction ?? readCaptionText(bytes, language);
    const blobUrl = correction || file?.isReplaced ? URL.createObjectURL(new Blob([text])) : undefined;
    if (last?.blobUrl) URL.revokeObjectURL(last.blobUrl);
    const version = { ...readCaptions(bytes, language), text, encoding, source, language, blobUrl };
    this.#versions.set(path, version);
    return version;
  }
}
