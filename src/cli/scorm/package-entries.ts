import { distFile } from '../export/player-files.js';
import type { Content, Entry } from './content.js';
import { launchPage } from './launch-page.js';
import { manifestText } from './manifest.js';

const MANIFEST = 'imsmanifest.xml';
const LAUNCH_PAGE = 'metacast-scorm.html';
const SCRIPT = 'metacast-scorm.js';
export const OWN_FILES = [MANIFEST, LAUNCH_PAGE, SCRIPT];

/** All that goes into the zip. Of entries with one name, the last counts. */
export function packageEntries(content: Content): Entry[] {
  const all = [
    ...content.entries.filter(({ name }) => name !== MANIFEST),
    { name: LAUNCH_PAGE, text: launchPage(content, SCRIPT) },
    { name: SCRIPT, file: distFile(SCRIPT) },
  ];
  const byName = new Map(all.map((entry) => [entry.name, entry]));
  return [{ name: MANIFEST, text: manifestText(content.title, LAUNCH_PAGE, [...byName.keys()]) }, ...byName.values()];
}
