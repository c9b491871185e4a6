// What `--also` adds would make a package two or three times as large, and its player needs none of it.
import { readFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import type { MetaCast } from '../../format/model.js';
import { decodeEntities } from '../../format/read/entities.js';
import { largeExtraNames } from '../export/extra-files/names.js';
import type { Entry } from './content.js';

/** The pages are our own, so their form is known. A list's item goes with its link, and so does an emptied list. */
const LINK = /<a\s[^<>]*>.*?<\/a>/gs;
const ITEM_WITH_ONE_LINK = /<li\b[^<>]*>\s*<a\s(?:(?!<a\s|<li\b).)*?<\/li>/gs;
const EMPTY_LIST = /<ul\b[^<>]*>\s*<\/ul>/g;
const ADDRESS = /\s(?:href|src)="(?:\.\/)?([^"?#]*)[^"]*"/g;

function decoded(address: string): string {
  try {
    return decodeURIComponent(decodeEntities(address));
  } catch {
    return address;
  }
}

const filesNamedIn = (html: string): string[] => [...html.matchAll(ADDRESS)].map(([, path]) => decoded(path!));

function withoutLinksTo(files: string[], html: string): string {
  const unlessLinked = (markup: string): string =>
    filesNamedIn(markup).some((file) => files.includes(file)) ? '' : markup;
  const rest = html.replace(ITEM_WITH_ONE_LINK, unlessLinked).replace(LINK, unlessLinked);
  return rest === html ? html : rest.replace(EMPTY_LIST, '');
}

/** The entries for a folder's files, without the large extras and the links to them. One that is still named stays. */
export async function entriesWithoutExtras(
  folder: string,
  paths: string[],
  document: string,
  { videos, downloads }: MetaCast,
): Promise<Entry[]> {
  const needed = [...videos.map(({ filename }) => filename), ...downloads.map(({ path }) => path)];
  const { sound, soundBesideCopy, video } = largeExtraNames(parse(document).name);
  const unneeded = [sound, soundBesideCopy, video].filter((name) => paths.includes(name) && !needed.includes(name));

  const pages = new Map<string, string>();
  for (const name of unneeded.length ? paths.filter((path) => /^[^/]+\.html$/.test(path)) : []) {
    const html = await readFile(join(folder, name), 'utf8');
    const rest = withoutLinksTo(unneeded, html);
    if (rest !== html) pages.set(name, rest);
    needed.push(...filesNamedIn(rest));
  }
  return paths
    .filter((name) => !unneeded.includes(name) || needed.includes(name))
    .map((name) => (pages.has(name) ? { name, text: pages.get(name)! } : { name, file: join(folder, name) }));
}
