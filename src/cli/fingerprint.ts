import { createHash } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import { readPart } from './resource.js';

/** Bytes that are read. They hold all of a slide, and of an MP4 that we wrote the size of nearly every frame. */
const HEAD = 4 * 2 ** 20;

export const hashOf = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** The same for a file, a link to it and a copy of it. It is quick, since it is of the file's size and beginning. */
export async function fingerprintOf(path: string): Promise<string> {
  const { bytes, size } = await readPart(pathToFileURL(path).href, HEAD);
  return `${size} ${hashOf(bytes)}`;
}

/** A short name for this state of some contents, to put in their addresses. */
export const revisionOf = (...contents: string[]): string => hashOf(JSON.stringify(contents)).slice(0, 10);
