// Gathers the logo, the style sheet, the head and the footer that the settings name, and the files that those name.
import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, extname, relative, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import type { Warning } from '../../format/model.js';
import { decodeText } from '../../format/read/decode.js';
import { revisionQuery } from '../../format/revision.js';
import { isWebUrl } from '../arguments.js';
import { isDocumentFile } from '../check/find-documents.js';
import { isImage } from '../export/gate/contents.js';
import { Names } from '../export/gate/names.js';
import { hashOf, revisionOf } from '../hash.js';
import { reasonOf } from '../messages.js';
import { LOOK_FOLDER, pathUrl } from '../site/addresses.js';
import type { Look, Rooted } from '../site/look.js';
import { RESERVED_NAMES } from '../site/write-catalogue.js';
import { readdressCss, readdressHtml } from './addresses-in.js';
import { SettingsError, type Settings } from './settings.js';
import { entryAt } from './site-files.js';

/** Its groups are the path, the query and the fragment. */
const RELATIVE = /^\s*(?![a-z][a-z\d+.-]*:)([^\s/#?][^#?]*?)(\?[^#]*?)?(#.*?)?\s*$/i;
/** Marks where the way to the site's root goes. Parsed HTML never has this character. */
const ROOT = '\0';

/** What a page's look is made of. No recording, caption file or document gets onto the site this way. */
const COPIED = /\.(css|m?js|html?|pdf|png|jpe?g|gif|svg|webp|avif|ico|cur|woff2?|[ot]tf|eot|webmanifest)$/i;
const HIDDEN = /(^|[/\\])\.[^./\\]/;

/** The files of the look, by their paths on the site. */
export type LookFiles = Map<string, Buffer>;

interface Copy {
  /** Its address in the look's folder. */
  name: string;
  revision?: string;
}

const inLookFolder = ({ name, revision }: Copy): Rooted => ['', `${LOOK_FOLDER}/${name}${revisionQuery(revision)}`];

class Gathering {
  readonly files: LookFiles = new Map();
  readonly warnings: Warning[] = [];
  readonly #archive: string;
  readonly #names = new Names();
  /** By the real path of each file that is taken. */
  readonly #copies = new Map<string, Copy>();

  constructor(archive: string) {
    this.#archive = archive;
  }

  async logo(name: string): Promise<Rooted> {
    if (isWebUrl(name)) return [name];
    const file = resolve(this.#archive, name);
    const copy = await this.#take(file);
    if (!(await isImage(file))) throw new Error('it is not an image');
    return inLookFolder(copy);
  }

  async stylesheet(name: string): Promise<Rooted> {
    if (isWebUrl(name)) return [name];
    if (!/\.css$/i.test(name)) throw new Error('its name does not end in .css');
    return inLookFolder(await this.#take(resolve(this.#archive, name)));
  }

  /** An address that names no file beside the HTML is taken to start at the site's root. */
  async html(nameOrHtml: string): Promise<Rooted> {
    const file = resolve(this.#archive, nameOrHtml);
    const isInline = nameOrHtml.includes('<');
    if (!isInline && !/\.html?$/i.test(file)) throw new Error('give a file that ends in .html, or put a text in <p>');
    const [html, folder] = isInline ? [nameOrHtml, this.#archive] : [decodeText(readFileSync(file)), dirname(file)];
    const rooted = await readdressHtml(html, async (address, isLink) => {
      if (!RELATIVE.test(address)) return address;
      const copy = await this.#follow(address, folder, isLink);
      return ROOT + (copy ? `${LOOK_FOLDER}/${copy}` : address.trim());
    });
    return rooted.split(ROOT);
  }

  /** The look's files lie side by side, so a style sheet names the others without a folder. */
  async #css(file: string): Promise<Buffer> {
    const readdress = async (address: string): Promise<string> =>
      (await this.#follow(address, dirname(file), false)) ?? address;
    return Buffer.from(await readdressCss(decodeText(readFileSync(file)), readdress));
  }

  /** Takes the file at a relative address, if there is one, and gives its address in the look's folder. */
  async #follow(address: string, folder: string, isLink: boolean): Promise<string | undefined> {
    const [, path, query, fragment = ''] = RELATIVE.exec(address) ?? [];
    if (!path || RESERVED_NAMES.includes(path.replace(/^\.\//, ''))) return;
    const file = resolve(folder, unescape(path));
    if (entryAt(file)?.isDirectory() === false) {
      const { name, revision } = await this.#take(file);
      return name + (query ?? revisionQuery(revision)) + fragment;
    }
    const message = `The site's look names ${JSON.stringify(address)}, which is not found in ${folder}.`;
    if (!isLink) this.warnings.push({ code: 'look-file-missing', message });
  }

  async #take(file: string): Promise<Copy> {
    const real = realpathSync(file);
    const earlier = this.#copies.get(real);
    if (earlier) return earlier;
    if (HIDDEN.test(relative(realpathSync(this.#archive), real))) {
      throw new Error(`${basename(file)} is hidden, and a hidden file is never published`);
    }
    if (!COPIED.test(file) || !COPIED.test(real) || (await isDocumentFile(real))) {
      throw new Error(`${basename(file)} is no image, font, style sheet, script, page or PDF`);
    }
    const path = this.#names.take(LOOK_FOLDER, basename(file), extname(file));
    const copy: Copy = { name: pathUrl(basename(path)) };
    // It is known before it is read, since a style sheet may come round to itself.
    this.#copies.set(real, copy);
    const content = /\.css$/i.test(file) ? await this.#css(file) : readFileSync(file);
    this.files.set(path, content);
    copy.revision = revisionOf(hashOf(content));
    return copy;
  }
}

const READERS = { logo: 'logo', stylesheet: 'stylesheet', head: 'html', footer: 'html' } as const;

export interface GatheredLook {
  look: Look;
  files: LookFiles;
  warnings: Warning[];
}

/** @throws {SettingsError} which names every file that cannot be used. */
export async function readLook(settings: Settings, archive: string): Promise<GatheredLook> {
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
  return { look, files: gathering.files, warnings: gathering.warnings };
}
