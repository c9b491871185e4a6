import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { distFile } from '../export/player-files.js';
import { revisionOf } from '../hash.js';
import { writeFiles } from '../write-files.js';
import {
  CATALOGUE_PAGES,
  fileUrl,
  LOOK_FOLDER,
  pathUrl,
  publicUrl,
  SEARCH_FOLDER,
  SITEMAP,
  type Grouping,
} from './addresses.js';
import { cataloguePage } from './catalogue/catalogue-page.js';
import { coursePage } from './catalogue/course-page.js';
import { sitemap } from './catalogue/sitemap.js';
import { coursesOf, feedOf, type Course } from './courses.js';
import { siteTitle } from './frame.js';
import type { Listing } from './listing.js';
import type { Look } from './look.js';
import { podcastFeed } from './podcast.js';
import { writeSearchIndex, type IndexOptions } from './search/search-index.js';
import { wordingIn } from './words/index.js';

/** What a site has at its root, but for the player and the courses' pages. No lecture's folder can have one of these names. */
export const RESERVED_NAMES: readonly string[] = [
  ...Object.values(CATALOGUE_PAGES),
  SITEMAP,
  SEARCH_FOLDER,
  LOOK_FOLDER,
];

const SCRIPT_NAME = 'metacast-site.js';
const SCRIPT = `${SEARCH_FOLDER}/${SCRIPT_NAME}`;

export interface CatalogueOptions extends IndexOptions {
  look?: Look;
  /** The address of the site's root. With it there is a sitemap, and a course with sound files has a podcast. */
  baseUrl?: string;
}

type TextFile = [name: string, text: string];

const atRoot = (baseUrl: string, name: string): string => publicUrl(baseUrl, '') + pathUrl(name);

async function courseFiles(course: Course<Listing>, { look, baseUrl }: CatalogueOptions): Promise<TextFile[]> {
  const { name, page, lectures } = course;
  if (!baseUrl) return [[page, coursePage(course, look, {})]];
  const [pageUrl, feedUrl] = [atRoot(baseUrl, page), atRoot(baseUrl, feedOf(course))];
  const site = { title: siteTitle(look), baseUrl, language: look?.language };
  const feed = await podcastFeed({ name, pageUrl, feedUrl, listings: lectures }, site);
  const files: TextFile[] = [[page, coursePage(course, look, { pageUrl, feedUrl: feed && feedUrl })]];
  return feed ? [...files, [feedOf(course), feed]] : files;
}

function sitemapOf(listings: readonly Listing[], courses: Course[], baseUrl: string): string {
  const folders = ['', ...listings.map(({ path }) => path).sort()].map((path) => publicUrl(baseUrl, path));
  return sitemap([...folders, ...courses.map(({ page }) => atRoot(baseUrl, page))]);
}

/**
 * Writes the catalogue, the courses' pages and feeds, the search and the sitemap into an empty folder, and says whether
 * the search has an index.
 */
export async function writeCatalogue(
  listings: readonly Listing[],
  folder: string,
  options: CatalogueOptions = {},
): Promise<{ indexed: boolean }> {
  const { look, baseUrl } = options;
  const code = await readFile(distFile(SCRIPT_NAME), 'utf8');
  await writeFiles(folder, [[SCRIPT, code]]);
  const indexed = listings.length > 0 && (await writeSearchIndex(listings, join(folder, SEARCH_FOLDER), options));

  const script = fileUrl(SCRIPT, revisionOf(code));
  const courses = coursesOf(listings, look?.language);
  const catalogue = { look, wording: wordingIn(look?.language), lectures: listings, courses, script, indexed };
  const files = Object.entries(CATALOGUE_PAGES).map(([grouping, name]): TextFile => [
    name,
    cataloguePage(catalogue, grouping as Grouping),
  ]);
  for (const course of courses) files.push(...(await courseFiles(course, options)));
  if (baseUrl) files.push([SITEMAP, sitemapOf(listings, courses, baseUrl)]);
  await writeFiles(folder, files);
  return { indexed };
}
