import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { revisionQuery } from '../../format/revision.js';
import { distFile } from '../export/player-files.js';
import { revisionOf } from '../hash.js';
import { CATALOGUE_PAGES, SEARCH_FOLDER, SITEMAP, type Grouping } from './addresses.js';
import { cataloguePage } from './catalogue-page.js';
import type { Listing } from './listing.js';
import { writeSearchIndex, type IndexOptions } from './search/search-index.js';
import { sitemap } from './sitemap.js';

/** All that `writeCatalogue` may put at a site's root. No lecture's folder can have one of these names. */
export const RESERVED_NAMES: readonly string[] = [...Object.values(CATALOGUE_PAGES), SITEMAP, SEARCH_FOLDER];

const SCRIPT = 'metacast-site.js';

export interface CatalogueOptions extends IndexOptions {
  /** The catalogue's heading; "Lectures" by default. */
  title?: string;
  /** The address of the site's root. With it there is a sitemap. */
  baseUrl?: string;
}

/** Writes the catalogue, its search and the sitemap into an empty folder, and says whether the search has an index. */
export async function writeCatalogue(
  listings: readonly Listing[],
  folder: string,
  options: CatalogueOptions = {},
): Promise<{ indexed: boolean }> {
  const { title = 'Lectures', baseUrl } = options;
  const searchFolder = join(folder, SEARCH_FOLDER);
  await mkdir(searchFolder, { recursive: true });
  const code = await readFile(distFile(SCRIPT), 'utf8');
  await writeFile(join(searchFolder, SCRIPT), code);
  const indexed = listings.length > 0 && (await writeSearchIndex(listings, searchFolder, options));

  const script = `${SEARCH_FOLDER}/${SCRIPT}${revisionQuery(revisionOf(code))}`;
  const catalogue = { title, listings, script, indexed };
  for (const [grouping, name] of Object.entries(CATALOGUE_PAGES)) {
    await writeFile(join(folder, name), cataloguePage(catalogue, grouping as Grouping));
  }
  if (baseUrl) await writeFile(join(folder, SITEMAP), sitemap(listings, baseUrl));
  return { indexed };
}
