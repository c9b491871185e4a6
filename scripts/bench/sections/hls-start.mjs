// The time to the first frame of what `export --hls` writes for the full-length lecture, over a bare <video>'s with the
// lecture's MP4. Encoding 90 minutes would take too long, so two are exported, and their segments are repeated under
// playlists of the true length. The document, its slides and its captions are the whole lecture's.
import { execFileSync } from 'node:child_process';
import { linkSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { SOURCE_SECONDS } from '../../../test/support/full-lecture-facts.js';
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { cachedMedia } from '../../../test/support/media.mjs';
import { root } from '../../lib/run.mjs';
import { interleave, median, ms } from '../figures.mjs';
import { firstFrame, firstFrameAfter } from '../first-frame.mjs';
import { SLOW_LINK } from '../link.mjs';
import { bare, keeping, lecture, ours } from '../pages.mjs';

const TARGET = 0.15;
/** A whole number of segments, and of blocks of sound. */
const LOOP_SECONDS = 120;
const VIEWPORT = { width: 640, height: 480 };
const PLAYING = 'autoplay muted';
/** Less than the index, all of which a browser reads before its first frame. */
const MOST_OF_THE_INDEX = 4_200_000;

/** Each is well within a loop, at whose end the timestamps start again. */
const STARTS = { 'from the beginning': 0, 'at 45 minutes': 2700, 'at 75 minutes, late in a segment': 4501.5 };

/** Makes the playlist in this folder as long as the lecture, by links to the segments of its first loop. */
function lengthen(folder) {
  const path = join(folder, 'index.m3u8');
  const text = readFileSync(path, 'utf8');
  const entries = [...text.matchAll(/^#EXTINF:(.*),\n(.*)\n/gm)];
  const loop = entries.slice(0, Math.round(LOOP_SECONDS / entries[0][1]));
  const lines = Array.from({ length: (SOURCE_SECONDS / LOOP_SECONDS) * loop.length }, (_, index) => {
    const [, seconds, original] = loop[index % loop.length];
    const name = `${String(index).padStart(5, '0')}.ts`;
    if (name !== original) {
      rmSync(join(folder, name), { force: true });
      linkSync(join(folder, original), join(folder, name));
    }
    return `#EXTINF:${seconds},\n${name}\n`;
  });
  writeFileSync(path, `${text.slice(0, entries[0].index)}${lines.join('')}#EXT-X-ENDLIST\n`);
}

async function writeStreamedLecture(source, folder) {
  writeFileSync(join(folder, 'part.xml'), lecture('lecture.mp4', keeping([[0, LOOP_SECONDS + 1]])));
  const command = [join(root, 'dist/lib/cli/main.js'), 'export', 'part.xml', '-o', 'out', '--hls'];
  execFileSync(process.execPath, [...command, '--media-base', source], { cwd: folder, stdio: 'pipe' });
  // The server has a folder `hls` of its own.
  const stream = join(folder, 'stream');
  renameSync(join(folder, 'out/hls'), stream);
  rmSync(join(folder, 'out'), { recursive: true });
  for (const name of readdirSync(stream)) if (!name.endsWith('.m3u8')) lengthen(join(stream, name));

  for (const assets of ['slides', 'subtitles']) {
    mkdirSync(join(folder, assets));
    for (const name of readdirSync(join(source, assets)))
      linkSync(join(source, assets, name), join(folder, assets, name));
  }
  const { applyEdits, parseMetaCast, serializeMetaCast } = await import('../../../dist/lib/format/index.js');
  const cast = applyEdits(parseMetaCast(readFileSync(join(source, 'lecture.xml'))));
  cast.videos[0].publishIds.push({ type: 'url', id: 'stream/stream.m3u8' });
  writeFileSync(join(folder, 'lecture.xml'), serializeMetaCast(cast));
}

function streamedLecture(source) {
  const writers = [
    'encode.js',
    'stream/ladder.js',
    'stream/master-playlist.js',
    'stream/write-stream.js',
    'stream/write-track.js',
  ];
  const recipe = [new URL(import.meta.url), ...writers.map((name) => join(root, 'dist/lib/cli/media', name))];
  const key = [basename(source), recipe.map((file) => readFileSync(file, 'utf8'))];
  return cachedMedia(key, (folder) => writeStreamedLecture(source, folder));
}

export async function measure(lab, { runs = 3, note }) {
  const source = await fullLecture();
  const streamed = await streamedLecture(source);
  const visit = (html, folder, measure) => lab.visit({ html, folder, link: SLOW_LINK, viewport: VIEWPORT }, measure);

  const times = await interleave(STARTS, runs, (start) =>
    visit(ours(`${PLAYING} start="${start}"`), streamed, firstFrame),
  );
  for (const [name, values] of Object.entries(times)) note(`${name}: ${values.map(ms).join(', ')}`);
  const yardstick = await visit(bare('lecture.mp4', PLAYING), source, firstFrameAfter(MOST_OF_THE_INDEX));

  return Object.entries(times).map(([name, values], index) => ({
    measure: `Time to the first frame of \`export --hls\` over a bare MP4’s, ${name}`,
    target: `≤ ${TARGET}`,
    ours: `${(median(values) / yardstick).toFixed(2)} (${ms(median(values))})`,
    met: median(values) / yardstick <= TARGET,
    others: index ? '' : `bare ${ms(yardstick)}`,
  }));
}
