import { batch } from '@preact/signals-core';
import { EditError } from '../../format/edit/index.js';
import { mediaTypeOf } from '../../format/file-kinds.js';
import { decodeAgain, encodeCaptionText } from '../captions/caption-text.js';
import type { Correction } from '../document/corrections.js';
import type { EditorDocument } from '../document/editor-document.js';
import { download } from './download.js';
import type { Media } from './media.js';
import { nameOf } from './paths.js';
import * as questions from './questions.js';
import { getDocument, request, type ServedDocument } from './server.js';

/** As text, a download of `talk.srt` could be renamed `talk.srt.txt`. */
const BYTES = 'application/octet-stream';

/** Resolves to whether the server took it. It does not if the file is no longer the one with this `etag`. */
async function putCaptions(url: string, correction: Correction, etag?: string): Promise<boolean> {
  const { path } = correction;
  const headers = { 'content-type': mediaTypeOf(path) ?? 'text/plain', ...(etag && { 'if-match': etag }) };
  const body = encodeCaptionText(correction);
  return (await request(url, { method: 'PUT', headers, body }, `${nameOf(path)} is not saved`)).ok;
}

/** Saves corrected caption files to the document's server, or else as downloads. It asks before anything is lost. */
export class CaptionSaver {
  readonly #document: EditorDocument;
  readonly #media: Media;
  readonly #ask: questions.Ask;

  constructor(document: EditorDocument, media: Media, ask: questions.Ask) {
    this.#document = document;
    this.#media = media;
    this.#ask = ask;
  }

  /** Resolves to whether every file is saved. */
  async save(toServer: boolean): Promise<boolean> {
    let areAllSaved = true;
    for (const correction of this.#document.corrections) {
      const isSaved = toServer ? await this.#putOrOfferDownload(correction) : this.#saveAsDownload(correction);
      areAllSaved &&= isSaved;
    }
    return areAllSaved;
  }

  /** Downloads what `save` would write. The corrections stay unsaved. */
  downloadCopies(): void {
    for (const correction of this.#document.corrections) this.#download(correction);
  }

  /** Reads the server's caption files again, so that corrections begin from what they hold now. */
  async look(): Promise<void> {
    for (const { path } of this.#document.cast.captions) {
      const url = this.#ownUrlOf(path);
      const before = this.#document.corrections;
      const file = url && (await getDocument(url).catch(() => undefined));
      // A save in the meantime has made this answer an old one.
      if (file && before === this.#document.corrections) this.#media.captions.replace(path, file.bytes);
    }
  }

  /** A document may name a file on another site, to which nothing is ever sent. */
  #ownUrlOf(path: string): string | undefined {
    const url = this.#media.captions.urlOf(path);
    return url && this.#media.folder.pathTo(url) !== undefined ? url : undefined;
  }

  #download(correction: Correction): void {
    download(nameOf(correction.path), encodeCaptionText(correction), BYTES);
  }

  #saveAsDownload(correction: Correction): true {
    this.#download(correction);
    this.#markSaved(correction);
    return true;
  }

  #markSaved(correction: Correction): void {
    batch(() => {
      this.#media.captions.replace(correction.path, encodeCaptionText(correction));
      this.#document.markCorrectionSaved(correction);
    });
  }

  async #putOrOfferDownload(correction: Correction): Promise<boolean> {
    try {
      return await this.#put(correction);
    } catch (cause) {
      if (!(cause instanceof EditError)) throw cause;
      const answer = await this.#ask(questions.downloadCaptions(nameOf(correction.path), cause.message));
      if (answer === 'download') this.#download(correction);
      return false;
    }
  }

  async #put(correction: Correction): Promise<boolean> {
    const { path, text, savedText, encoding } = correction;
    const name = nameOf(path);
    const url = this.#ownUrlOf(path);
    if (!url) throw new EditError(`${name} is not in the document’s folder.`);
    const textOf = ({ bytes }: ServedDocument): string => decodeAgain(bytes, encoding);

    // The file is read again after each try: a server that knows only the document may answer "OK" and keep nothing.
    for (let file = await getDocument(url); textOf(file) !== text;) {
      if (textOf(file) !== savedText && !(await this.#mayOverwrite(path, file))) return false;
      const isSaved = await putCaptions(url, correction, file.etag);
      const after = await getDocument(url);
      if (textOf(after) === textOf(file)) {
        throw new EditError(`${name} is not saved: the server has ${isSaved ? 'kept the old file' : 'refused it'}.`);
      }
      file = after;
    }
    this.#markSaved(correction);
    return true;
  }

  async #mayOverwrite(path: string, { bytes }: ServedDocument): Promise<boolean> {
    const answer = await this.#ask(questions.overwrite(nameOf(path), true));
    if (answer === 'load') {
      batch(() => {
        this.#media.captions.replace(path, bytes);
        this.#document.dropCorrection(path);
      });
    }
    return answer === 'overwrite';
  }
}
