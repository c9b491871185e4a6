import { batch } from '@preact/signals-core';
import { addVideo, newDocument } from '../../format/edit/index.js';
import type { MetaCast } from '../../format/model.js';
import { decodeText } from '../../format/read/decode.js';
import { videoNames } from '../../format/video-names.js';
import { serializeMetaCast } from '../../format/write/serialize.js';
import { castOf, refuseNonText, type EditorDocument } from '../document/editor-document.js';
import { documentBytes, findDocuments, findRecordings, withoutExports, type Dropped } from './dropped.js';
import { Folder, isOnDisk, urlOnDisk } from './folder.js';
import type { Media } from './media.js';
import { nameOf, withoutExtension } from './paths.js';
import { belongingTo, isElsewhere, placeAround, placeLater, withCaptions, type Files } from './placing.js';
import * as questions from './questions.js';
import { explainUnused, isOfUse } from './unused.js';

const WAITING = 'Now drop the lecture’s video or document, and these files will go with it.';

/** What drops need of their project. */
interface Host {
  document: EditorDocument;
  media: Media;
  ask: questions.Ask;
  isOpen(): boolean;
  /** Replaces the document, which `fill` gives its text, unless the user wants to keep unsaved work. */
  replace(folder: Folder, fill: () => void): Promise<boolean>;
}

const looseName = (path: string): string => nameOf(path).normalize().toLowerCase();
const pathsOf = (files: Dropped[]): string[] => files.map(({ path }) => path);

const looseVideoNames = (cast: MetaCast): string[] => videoNames(cast).map(looseName);

/** Whether another file has come under the name of this one. */
const isReplaced = (file: File, files: Dropped[]): boolean =>
  files.some((other) => other.file.name === file.name && other.file.size !== file.size);

/** Decides which lecture dropped files belong to, and opens it or adds them to it. */
export class Drops {
  readonly #host: Host;
  /** The files that have come before their lecture's video or document. */
  #waiting: Files = new Map();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Resolves to what to tell the user, if anything. */
  async take(dropped: Dropped[]): Promise<string | undefined> {
    const files = withoutExports(dropped);
    const documents = await findDocuments(files);
    const recordings = findRecordings(files);
    const waitingBefore = this.#waiting;
    if (documents.length) await this.#open(documents, files);
    else if (recordings.length) await this.#takeRecording(recordings, files);
    else await this.#takeParts(files);

    const unused = this.#unused(files).filter((path) => !pathsOf(documents).includes(path));
    const advice = explainUnused(unused, pathsOf(files));
    return advice ?? (this.#waiting !== waitingBefore && this.#waiting.size ? WAITING : undefined);
  }

  get #folder(): Folder {
    return this.#host.media.folder;
  }

  #unused(files: Dropped[]): string[] {
    const { document, media } = this.#host;
    const named = [
      ...looseVideoNames(document.cast),
      ...media.missing.map(looseName),
      ...document.cast.downloads.map(({ path }) => looseName(path)),
    ];
    const all = [...pathsOf(files), ...this.#folder.paths, ...this.#waiting.keys()];
    return pathsOf(files).filter((path) => !named.includes(looseName(path)) && !isOfUse(path, all));
  }

  async #pick(files: Dropped[], question: typeof questions.whichDocument): Promise<Dropped | undefined> {
    if (files.length === 1) return files[0];
    const answer = await this.#host.ask(question(pathsOf(files)));
    return files.find(({ path }) => path === answer);
  }

  async #replace(url: string, files: Files, fill: () => void): Promise<void> {
    const folder = new Folder(url, new Map([...this.#waiting, ...files]));
    if (await this.#host.replace(folder, fill)) this.#waiting = new Map();
  }

  async #open(documents: Dropped[], files: Dropped[]): Promise<void> {
    const picked = await this.#pick(documents, questions.whichDocument);
    if (!picked) return;
    const { document, media } = this.#host;
    const bytes = await documentBytes(picked.file);
    refuseNonText(picked.file.name, bytes);
    const text = decodeText(bytes);
    const url = urlOnDisk(picked.path);
    const placed = placeAround(picked.path, files);
    const { documentUrl, documentName, dropped } = this.#folder;
    const mayBeSame = isOnDisk(documentUrl) && !isElsewhere(this.#folder, picked.path);
    const hasSameName = picked.file.name === documentName;
    const recording = media.recording?.file;
    // A lecture is known by its recording, since the files of two lectures often have the same names.
    const isSameLecture = recording
      ? looseVideoNames(castOf(text)).includes(looseName(recording.name)) && !isReplaced(recording, files)
      : hasSameName;
    const all = mayBeSame && isSameLecture ? new Map([...dropped, ...placed]) : placed;
    // The folder of the open document is dropped again: after a reload, or with more in it.
    if (isOnDisk(documentUrl) && hasSameName && text === document.fileText) media.folder = new Folder(url, all);
    else await this.#replace(url, all, () => document.open(bytes));
  }

  async #takeRecording(recordings: Dropped[], files: Dropped[]): Promise<void> {
    const placed = placeLater(files, this.#folder, this.#host.media.missing);
    const use = await this.#useOf(recordings[0]!, files);
    if (use === 'file') return this.#add(placed);
    if (use !== 'new' && use !== 'add') return;
    const picked = await this.#pick(recordings, questions.whichRecording);
    if (!picked) return;
    if (use === 'new') return this.#startWith(picked.path, recordings, files);
    const [path] = [...placed].find(([, file]) => file === picked.file)!;
    this.#add(placed, path);
  }

  /** Whether a dropped recording is one more file, is to be added to the document, or starts a new one. */
  async #useOf({ path }: Dropped, files: Dropped[]): Promise<'file' | 'add' | 'new' | 'cancel' | undefined> {
    const { document, media, ask } = this.#host;
    const { documentName, documentUrl } = this.#folder;
    const { recording } = media;
    const isWhole = recording && !recording.edited;
    if (!this.#host.isOpen() || (isWhole && !isOnDisk(documentUrl))) return 'new';
    if (recording?.file && isReplaced(recording.file, files)) {
      return ask(questions.useOfNamesake(documentName, recording.file.name));
    }
    const named = [...looseVideoNames(document.cast), ...media.missing.map(looseName)];
    if (files.some((each) => named.includes(looseName(each.path)))) return 'file';
    return isWhole ? 'new' : ask(questions.useOfVideo(documentName, nameOf(path)));
  }

  async #startWith(path: string, recordings: Dropped[], files: Dropped[]): Promise<void> {
    const placed = placeAround(path, files);
    const own = belongingTo(path, pathsOf(recordings), [...this.#waiting.keys(), ...placed.keys()]);
    const text = serializeMetaCast(withCaptions(newDocument(nameOf(path)), own));
    await this.#replace(urlOnDisk(`${withoutExtension(path)}.xml`), placed, () => this.#host.document.begin(text));
  }

  /** Slides or captions, without a recording. A document that the page has opened may be only an example. */
  async #takeParts(files: Dropped[]): Promise<void> {
    if (this.#unused(files).length === files.length) return;
    const { documentName, documentUrl } = this.#folder;
    let use: string | undefined = this.#host.isOpen() ? 'add' : 'wait';
    if (use === 'add' && !isOnDisk(documentUrl)) use = await this.#host.ask(questions.useOfParts(documentName));
    if (use === 'add') this.#add(placeLater(files, this.#folder, this.#host.media.missing));
    if (use === 'wait') this.#waiting = new Map([...this.#waiting, ...placeAround('', files)]);
  }

  #add(placed: Files, video?: string): void {
    const { document, media } = this.#host;
    const { documentUrl, dropped } = media.folder;
    batch(() => {
      media.folder = new Folder(documentUrl, new Map([...dropped, ...placed]));
      if (!document.error) document.apply((cast) => withCaptions(video ? addVideo(cast, video) : cast, placed.keys()));
    });
  }
}
