import { fileUrl, imageUrls } from '../../format/addresses.js';
import type { Warning } from '../../format/model.js';
import type { Programme } from '../../format/timeline/programme.js';
import { isWebUrl } from '../arguments.js';
import { reasonOf } from '../messages.js';
import { readCaptionFile, readPart } from '../resource.js';
import type { Checking } from './checking.js';
import { inOrder } from './in-order.js';
import { isWebPage, located } from './places.js';

const FILES_AT_ONCE = 4;
const HEAD = 100;

interface Wanted {
  code: string;
  what: string;
  /** Its places, in the order to try. */
  urls: (string | undefined)[];
  line?: number;
  /** Throws when the file is of no use. */
  read: (url: string) => Promise<Warning[]>;
}

async function headOf(url: string): Promise<Buffer> {
  const { bytes } = await readPart(url, HEAD);
  if (!bytes.length) throw new Error('the file is empty');
  return bytes;
}

async function readSlide(url: string): Promise<Warning[]> {
  if (isWebPage(await headOf(url))) throw new Error('it is a web page');
  return [];
}

function wantedFiles({ cast, base, slideBase }: Checking, { slides }: Programme): Wanted[] {
  const images = new Map(slides.map(({ item }) => [item.image!, item.line]));
  return [
    ...[...images].map(([image, line]) => ({
      code: 'image-failed',
      what: `slide "${image}"`,
      urls: imageUrls(cast, located(image, slideBase ?? base), slideBase ?? base),
      line,
      read: readSlide,
    })),
    ...cast.captions.map((caption) => ({
      code: 'captions-failed',
      what: `caption file "${caption.path}"`,
      urls: [fileUrl(located(caption.path, base), base)],
      read: async (url: string) => (await readCaptionFile(url, caption)).warnings,
    })),
    ...cast.downloads.map(({ path }) => ({
      code: 'download-failed',
      what: `download "${path}"`,
      urls: [fileUrl(located(path, base), base)],
      read: (url: string) => headOf(url).then(() => []),
    })),
  ];
}

async function checkFile({ code, what, urls, line, read }: Wanted, offline: boolean): Promise<Warning[]> {
  const reasons: string[] = [];
  for (const url of urls.filter((url) => url !== undefined)) {
    if (url.startsWith('data:') || (offline && isWebUrl(url))) return [];
    try {
      return await read(url);
    } catch (error) {
      reasons.push(reasonOf(error));
    }
  }
  // What is wrong with a file that is there says more than its absence from another place.
  const reason = reasons.find((reason) => !/^(not found|HTTP 404)$/.test(reason)) ?? reasons[0];
  return [{ code, message: `The ${what} cannot be loaded: ${reason ?? 'its address is not allowed'}.`, line }];
}

/** Warns of each slide, caption track and download that is in none of its places, or is of no use. */
export async function checkFiles(checking: Checking, programme: Programme): Promise<void> {
  const wanted = wantedFiles(checking, programme);
  for await (const warnings of inOrder(wanted, FILES_AT_ONCE, (file) => checkFile(file, checking.offline))) {
    for (const { code, message, line } of warnings) checking.warnings.add(code, message, line);
  }
}
