// Gathers the logo, the style sheet, the head and the footer that the settings name, and the files that those name.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, posix, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText } from '../../format/read/decode.js';
import { revisionQuery } from '../../format/revision.js';
import { folderUrl, isWebUrl } from '../arguments.js';
import { isDocumentFile } from '../check/find-documents.js';
import { isImage } from '../export/gate/contents.js';
import { Names } from '../export/gate/names.js';
import { hashOf, revisionOf } from '../hash.js';
import { reasonOf } from '../messages.js';
import { LOOK_FOLDER, pathUrl } from '../site/addresses.js';
import type { Look, Rooted } from '../site/look.js';
import { SettingsError, type Settings } from './settings.js';

/** Each has one group, which is the address. */
const IN_HTML = /(?<=\s(?:href|src)\s*=\s*["'])([^"']*)/gi;
const IN_CSS = /(?<=url\(\s*["']?|@import\s*["'])([^"'()\s][^"'()]*?)(?=["']|\s*\))/gi;
const NOT_RELATIVE = /^([a-z][a-z\d+.-]*:|[/#?]|$)/i;

/** What a page's look is made of. No recording, caption file or document gets onto the site this way. */
const COPIED = /\.(css|m?js|html?|pdf|png|jpe?g|gif|svg|webp|avif|ico|woff2?|[ot]tf)$/i;
const HIDDEN = /(^|[/\\])\.[^./\\]/;

/** The files of the look, by their paths on the site. */
export type LookFiles = Map<string, Buffer>;

class Gathering {
  readonly files: LookFiles = new Map();
  readonly #archive: string;
  readonly #names = new Names();
  /** From the site's root, by the real path of each file that is taken. */
  readonly #addresses = new Map<string, string>();

  constructor(archive: string) {
    this.#archive = archive;
  }

  async logo(name: string): Promise<Rooted> {
    if (isWebUrl(name)) return [name];
    const file = resolve(this.#archive, name);
    const address = await this.#take(file);
    if (!(await isImage(file))) throw new Error('it is not an image');
    return ['', address];
  }

  async stylesheet(name: string): Promise<Rooted> {
    if (isWebUrl(name)) return [name];
    if (!/\.css$/i.test(name)) throw new Error('its name does not end in .css');
    return ['', await this.#take(resolve(this.#archive, name))];
  }

  /** An address that names no file beside the HTML is taken to start at the site's root. */
  async html(nameOrHtml: string): Promise<Rooted> {
    const file = resolve(this.#archive, nameOrHtml);
    const isInline = nameOrHtml.includes('<');
    if (!isInline && !/\.(html?|txt)$/i.test(file))
      throw new Error('that is neither HTML nor a file that ends in .html');
    const [html, folder] = isInline ? [nameOrHtml, this.#archive] : [decodeText(readFileSync(file)), dirname(file)];
    const rooted = [''];
    for (const [index, piece] of html.split(IN_HTML).entries()) {
      if (index % 2 && !NOT_RELATIVE.test(piece)) rooted.push((await this.#follow(piece, folder)) ?? piece);
      else rooted.push(rooted.pop()! + piece);
    }
    return rooted;
  }

  /** The look's files lie side by side, so a style sheet names the others without a folder. */
  async #css(file: string): Promise<Buffer> {
    const pieces = decodeText(readFileSync(file)).split(IN_CSS);
    for (const [index, piece] of pieces.entries()) {
      const address = index % 2 && !NOT_RELATIVE.test(piece) && (await this.#follow(piece, dirname(file)));
      if (address) pieces[index] = address.slice(`${LOOK_FOLDER}/`.length);
    }
    return Buffer.from(pieces.join(''));
  }

  /** Takes the file at a relative address, if there is one. */
  async #follow(address: string, folder: string): Promise<string | undefined> {
    const url = new URL(address, folderUrl(folder));
    const file = fileURLToPath(url);
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return;
    return (await this.#take(file)) + url.hash;
  }

  async #take(file: string): Promise<string> {
    const real = realpathSync(file);
    const earlier = this.#addresses.get(real);
    if (earlier) return earlier;
    if (HIDDEN.test(relative(realpathSync(this.#archive), real)))
      throw new Error(`${basename(file)} is hidden, and a hidden file is never published`);
    if (!COPIED.test(file) || !COPIED.test(real) || (await isDocumentFile(real))) {
      throw new Error(`${basename(file)} is no image, font, style sheet, script, page or PDF`);
    }
    const path = this.#names.take(LOOK_FOLDER, basename(file));
    // A style sheet may come round to itself.
    this.#addresses.set(real, pathUrl(path));
    const content = posix.extname(path).toLowerCase() === '.css' ? await this.#css(file) : readFileSync(file);
    this.files.set(path, content);
    this.#addresses.set(real, pathUrl(path) + revisionQuery(revisionOf(hashOf(content))));
    return this.#addresses.get(real)!;
  }
}

const READERS = { logo: 'logo', stylesheet: 'stylesheet', head: 'html', footer: 'html' } as const;

/** @throws {SettingsError} which names every file that cannot be used. */
export async function readLook(settings: Settings, archive: string): Promise<{ look: Look; files: LookFiles }> {
  const { title, language, home } = settings;
  const look: Look = { title, language, home };
  const gathering = new Gathering(archive);
  const mistakes: string[] = [];
  for (const name of Object.keys(READERS) as (keyof typeof READERS)[]) {
    const given = settings[name];
    try {
      if (given) look[name] = await gathering[READERS[name]](given);
    } catch (error) {
      mistakes.push(`"${name}" is ${JSON.stringify(given)}, which cannot be used: ${reasonOf(error)}.`);
    }
  }
  if (mistakes.length) throw new SettingsError(archive, mistakes);
  return { look, files: gathering.files };
}
