import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { MetaCast } from '../../format/model.js';
import { withoutRevision } from '../../format/revision.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { distFile, PLAYER, PLAYER_PAGE, PLAYER_PAGE_FILES, playerFiles } from '../export/player-files.js';
import { messageOf, reasonOf } from '../messages.js';
import { CATALOGUE_PAGES } from '../site/addresses.js';
import { EMBED_PAGE } from '../site/embed-code.js';
import type { Content } from './content.js';
import { OWN_FILES } from './package-entries.js';
import { readPage, type PageFacts } from './read-page.js';
import { entriesWithoutExtras } from './without-extras.js';

type EmbedFacts = PageFacts & { src: string };

/**
 * The paths of the files below a folder, with `/` between their names. What is hidden is left out, and so is the folder
 * of another lecture, which the students may not be meant to see.
 */
async function listFiles(folder: string, prefix = ''): Promise<string[]> {
  const paths: string[] = [];
  for (const entry of await readdir(join(folder, prefix), { withFileTypes: true })) {
    const path = prefix + entry.name;
    if (entry.name.startsWith('.') || existsSync(join(folder, path, EMBED_PAGE))) continue;
    const target = await stat(join(folder, path)).catch(() => undefined);
    if (entry.isDirectory()) paths.push(...(await listFiles(folder, `${path}/`)));
    else if (target?.isFile()) paths.push(path);
    else throw new Error(`${join(folder, path)} is neither a file nor a link to one. Take it out of the folder.`);
  }
  return paths.sort();
}

async function readEmbedPage(folder: string): Promise<EmbedFacts> {
  const stats = await stat(folder).catch((error) => {
    throw new Error(`${folder} cannot be read: ${reasonOf(error)}.`);
  });
  if (existsSync(join(folder, CATALOGUE_PAGES.speaker))) {
    throw new Error(`${folder} is a whole site. A package holds one lecture: give that lecture's folder.`);
  }
  const file = join(folder, EMBED_PAGE);
  const { src, ...facts } = readPage(existsSync(file) ? await readFile(file, 'utf8') : '');
  if (src) return { src, ...facts };
  const reason = stats.isDirectory() ? `it has no ${EMBED_PAGE} with a player` : 'it is a file';
  throw new Error(`${folder} is not an exported folder: ${reason}. Make one with "metacast-player export".`);
}

/** Refuses a lecture that would not play from these files, or whose video holds something that is marked as cut. */
async function checkLecture(folder: string, document: string, paths: string[]): Promise<MetaCast> {
  function need(path: string): void {
    if (!paths.includes(path)) throw new Error(`${folder} lacks ${path}, or it is hidden. Export the lecture again.`);
  }
  need(document);
  const file = join(folder, document);
  if (OWN_FILES.includes(document.toLowerCase())) {
    throw new Error(`${file} has a name that the package needs. Export the lecture under another name.`);
  }
  const cast = await readFile(file)
    .then((bytes) => parseMetaCast(bytes))
    .catch((error) => {
      throw new Error(`${file}: ${messageOf(error)}`);
    });
  if (cast.items.some(({ editPoint }) => editPoint)) {
    throw new Error(`${file} has cuts that are not made in its video. Export it, and give the new folder.`);
  }
  for (const { filename } of cast.videos) if (filename) need(filename);
  return cast;
}

/** It has no `resume`, since the LMS keeps the place, and offers no link, which would lead past the LMS's record. */
function playerPageUrl({ src, poster, language }: EmbedFacts): string {
  const parameters = new URLSearchParams({ src });
  if (poster) parameters.set('poster', poster);
  if (language) parameters.set('lang', language);
  parameters.set('deep-link', 'false');
  return `${PLAYER_PAGE}?${parameters.toString()}`;
}

/**
 * An exported folder, or a lecture's folder of a site. It is played by this version's player, which takes the place of
 * any that the folder has: an older one speaks no Player.js.
 */
export async function fromFolder(folder: string): Promise<Content> {
  const facts = await readEmbedPage(folder);
  const { src, title, language } = facts;
  const document = decodeURIComponent(withoutRevision(src));
  const paths = await listFiles(folder);
  const cast = await checkLecture(folder, document, paths);
  const player = [...(await playerFiles()), ...PLAYER_PAGE_FILES.map(distFile)];
  return {
    title: title ?? document,
    language,
    page: playerPageUrl(facts),
    diskPage: paths.includes(PLAYER) ? 'index.html' : undefined,
    entries: [
      ...(await entriesWithoutExtras(folder, paths, document, cast)),
      ...player.map((file) => ({ name: basename(file), file })),
    ],
  };
}
