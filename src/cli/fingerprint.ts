import { pathToFileURL } from 'node:url';
import { hashOf } from './hash.js';
import { readPart } from './resource.js';

/** Bytes that are read. They hold all of a slide, and of an MP4 that we wrote the size of nearly every frame. */
const HEAD = 4 * 2 ** 20;

/** The same for a file, a link to it and a copy of it. It is quick, since it is of the file's size and beginning. */
export async function fingerprintOf(path: string): Promise<string> {
  const { bytes, size } = await readPart(pathToFileURL(path).href, HEAD);
  return `${size} ${hashOf(bytes)}`;
}
