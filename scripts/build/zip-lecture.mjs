// The lecture in dist/player.zip. It is the opening of the demo talk, in a document short enough to take in at once.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { formatTimecode } from '../../dist/lib/format/timecode.js';
import { root } from '../lib/run.mjs';
import { pagesAround } from './zip-pages.mjs';

const SLIDE_COUNT = 3;

const demoFile = (name) => readFileSync(join(root, 'demo/talk', name));

function itemTag({ time, title, image, hidden, editPoint }) {
  const attributes = (editPoint ? ` edit-point="${editPoint}"` : '') + (hidden ? ' hidden="1"' : '');
  const timecode = formatTimecode(time).replace('.000', '');
  const content = Object.entries({ timecode, title, image })
    .filter(([, text]) => text)
    .map(([name, text]) => `<${name}>${text}</${name}>`);
  return `<item${attributes}>${content.join('')}</item>`;
}

/** The lecture's files, by their names. */
export function sampleLecture() {
  const { title, videos, items } = parseMetaCast(demoFile('webinar.xml'));
  const [{ filename }] = videos;
  const kept = items.slice(items.findIndex(({ editPoint }) => editPoint === 'start'));
  const slides = kept.slice(0, SLIDE_COUNT).map((item, index) => ({ ...item, image: `${index + 1}.png` }));
  const stop = { time: kept[SLIDE_COUNT].time, editPoint: 'stop' };

  const xml = `<metacast version="2.0">
  <title>${title}</title>
  <videos><video><filename>${filename}</filename></video></videos>
  <chapters>
    ${[...slides, stop].map(itemTag).join('\n    ')}
  </chapters>
</metacast>
`;
  return {
    ...pagesAround(xml),
    'lecture.xml': xml,
    [filename]: demoFile(filename),
    ...Object.fromEntries(slides.map(({ image }, index) => [image, demoFile(kept[index].image)])),
  };
}
