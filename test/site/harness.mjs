// Sites that are put together as `publish` does it, and what the tests ask of their pages.
import assert from 'node:assert/strict';
import { copyFileSync, cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { distFile, playerFiles } from '../../dist/lib/cli/export/player-files.js';
import { placesAmong } from '../../dist/lib/cli/publish/places.js';
import { LOOK_FOLDER } from '../../dist/lib/cli/site/addresses.js';
import { PAGE_SCRIPT } from '../../dist/lib/cli/site/frame.js';
import { lecturePages } from '../../dist/lib/cli/site/lecture-pages.js';
import { listingOf } from '../../dist/lib/cli/site/listing.js';
import { writeCatalogue } from '../../dist/lib/cli/site/write-catalogue.js';
import { editCues, writeVtt } from '../../dist/lib/format/captions/index.js';
import { applyEdits, parseMetaCast, serializeMetaCast } from '../../dist/lib/format/index.js';
import { planProgramme } from '../../dist/lib/format/timeline/programme.js';
import { root } from '../../scripts/lib/run.mjs';
import { folderWith, lecture } from '../cli/harness.mjs';

const AXE = readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8');

/** A lecture as an export gives it, with nothing encoded. `said` is `[start, text]` on the source clock. */
export function lectureOf({ items = [], said = [], length = 12, name = 'talk', poster, ...facts }) {
  const source = { ...parseMetaCast(lecture('talk.mp4', items)), ...facts };
  const programme = planProgramme(source, { length });
  const cues = editCues(
    said.map(([start, text]) => ({ start, end: start + 1, text })),
    programme.timeline,
  );
  const tracks = said.length ? [{ path: 'words.vtt', vtt: writeVtt(cues) }] : [];
  const cast = { ...applyEdits(source, { filename: 'talk.mp4', length }), captions: tracks };
  const edited = planProgramme(cast, { length: programme.duration });
  return { name, cast, tracks, programme: edited, poster, hasFile: () => true };
}

async function copyPlayer(folder) {
  for (const file of await playerFiles()) copyFileSync(file, join(folder, basename(file)));
  return folder;
}

const filesOf = (each, place) => ({
  ...lecturePages(each, place),
  ...Object.fromEntries(each.tracks.map((track) => [track.path, track.vtt])),
  [`${each.name}.xml`]: serializeMetaCast(each.cast),
});

/** A folder with the site of these lectures, by their paths. Each lecture's folder also gets `files`. */
export async function siteOf(lectures, { files = {}, ...options } = {}) {
  const folder = folderWith({});
  const listings = Object.entries(lectures).map(([path, each]) => listingOf(each, path));
  await writeCatalogue(listings, folder, { warn: ({ message }) => assert.fail(message), ...options });
  const placeOf = placesAmong(listings, { look: {}, isUnlisted: () => false, ...options });
  for (const [path, each] of Object.entries(lectures)) {
    const contents = { ...files, ...filesOf(each, placeOf(path)) };
    cpSync(folderWith(contents), join(folder, path), { recursive: true });
  }
  cpSync(distFile(PAGE_SCRIPT), join(folder, LOOK_FOLDER, PAGE_SCRIPT));
  return copyPlayer(folder);
}

/** A folder with this lecture alone and `files`, as `export` writes it. */
export const exportOf = (each, files) => copyPlayer(folderWith({ ...files, ...filesOf(each) }));

export const textsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim()));

/** Waits for the answer to this query, and gives the status line. */
export async function answerTo(page, query) {
  const answered = (text) => {
    const { textContent } = document.querySelector('#status');
    return textContent.includes(`found for “${text}”`) && textContent;
  };
  return (await page.waitForFunction(answered, {}, query)).jsonValue();
}

/** Searches as a viewer does, and gives the titles of the hits. */
export async function search(page, query) {
  await page.$eval('input', (input) => (input.focus(), input.select()));
  await page.keyboard.sendCharacter(query);
  await page.keyboard.press('Enter');
  await answerTo(page, query);
  return textsOf(page, '.hit h3');
}

/** In light and dark, wide and narrow: axe-core finds nothing, and nothing runs over the page's side. */
export async function assertAccessible(page) {
  await page.evaluate(AXE);
  for (const [value, width] of [
    ['light', 1280],
    ['dark', 320],
  ]) {
    await page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
    await page.setViewport({ width, height: 800 });
    // The player has its own tests, which know when its controls are at rest.
    const { violations } = await page.evaluate(() => window.axe.run({ exclude: ['metacast-player'] }));
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    assert.deepEqual(found, [], value);
    await page.waitForFunction(() => document.documentElement.scrollWidth <= innerWidth);
  }
}
