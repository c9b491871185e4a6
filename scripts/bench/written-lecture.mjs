// What `publish` and `export` write for the full-length lecture, without encoding 90 minutes.
// In each, the edit points are left out, so that a time in what was written is the same time in the source.
import { execFileSync } from 'node:child_process';
import { linkSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseMetaCast, serializeMetaCast } from '../../dist/lib/format/index.js';
import { SOURCE_SECONDS } from '../../test/support/full-lecture-facts.js';
import { fullLecture } from '../../test/support/full-lecture.mjs';
import { cachedMedia } from '../../test/support/media.mjs';
import { ffmpeg } from '../lib/ffmpeg.mjs';
import { root } from '../lib/run.mjs';
import { keeping, lecture } from './pages.mjs';

const CLI = join(root, 'dist/lib/cli');
/** A whole number of segments, and of blocks of sound. */
const LOOP_SECONDS = 120;

const command = (cwd, ...args) =>
  execFileSync(process.execPath, [join(CLI, 'main.js'), ...args], { cwd, stdio: 'pipe' });

/** The text of these modules of the commands and of all that they import, as a key for what they write. */
function codeOf(...names) {
  const files = new Set(names.map((name) => join(CLI, name)));
  const texts = [];
  // The loop also reaches the files that it adds.
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    for (const [, path] of text.matchAll(/^(?:import|export) .*'(\..*\.js)';$/gm)) files.add(join(dirname(file), path));
    texts.push(text);
  }
  return texts;
}

const cached = (key, make) =>
  cachedMedia(
    [
      key,
      readFileSync(new URL(import.meta.url), 'utf8'),
      codeOf('export/write-export.js', 'publish/publish-lecture.js'),
    ],
    make,
  );

function linkTree(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true }))
    (entry.isDirectory() ? linkTree : linkSync)(join(from, entry.name), join(to, entry.name));
}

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

/** Publishes the lecture of `source` with this video, which is copied. The lecture's folder is `site/lecture`. */
function publish(source, video, folder) {
  const archive = join(folder, 'archive');
  for (const assets of ['slides', 'subtitles']) linkTree(join(source, assets), join(archive, assets));
  linkSync(video, join(archive, 'lecture.mp4'));
  const document = readFileSync(join(source, 'lecture.xml'), 'utf8');
  writeFileSync(join(archive, 'lecture.xml'), document.replace(/ edit-point="\w+"/g, ''));
  command(folder, 'publish', 'archive', '--out', 'site');
  rmSync(archive, { recursive: true });
}

/** Exports two minutes to `part`, and publishes their packets repeated: export's encoding, at the true length. */
async function exportRepeated(source, folder) {
  writeFileSync(join(folder, 'lecture.xml'), lecture('lecture.mp4', keeping([[0, LOOP_SECONDS + 1]])));
  command(folder, 'export', 'lecture.xml', '--out', 'part', '--hls', '--media-base', source);
  const [list, video] = ['list.txt', 'repeated.mp4'].map((name) => join(folder, name));
  const loop = `file part/lecture.mp4\noutpoint ${LOOP_SECONDS}\nduration ${LOOP_SECONDS}\n`;
  writeFileSync(list, loop.repeat(SOURCE_SECONDS / LOOP_SECONDS));
  await ffmpeg(['-f', 'concat', '-i', list, '-map', '0:v', '-map', '0:a', '-c', 'copy', video]);
  publish(source, video, folder);
  rmSync(video);
}

/** Makes `site/stream`: that lecture with the two minutes' stream, made as long, and with their page. */
function addStream(folder) {
  const streamed = join(folder, 'site/stream');
  linkTree(join(folder, 'site/lecture'), streamed);
  renameSync(join(folder, 'part/hls'), join(streamed, 'hls'));
  for (const name of readdirSync(join(streamed, 'hls')))
    if (!name.endsWith('.m3u8')) lengthen(join(streamed, 'hls', name));

  const cast = parseMetaCast(readFileSync(join(streamed, 'lecture.xml')));
  cast.videos[0].publishIds = parseMetaCast(readFileSync(join(folder, 'part/lecture.xml'))).videos[0].publishIds;
  rmSync(join(streamed, 'lecture.xml'));
  writeFileSync(join(streamed, 'lecture.xml'), serializeMetaCast(cast));
  renameSync(join(folder, 'part/embed.html'), join(streamed, 'embed.html'));
}

/** For each kind, the `folder` to serve and the `path` of its page for an iframe. They are shared: write nothing there. */
export async function writtenLectures() {
  const source = await fullLecture();
  const copied = await cached(['copied', basename(source)], (folder) =>
    publish(source, join(source, 'lecture.mp4'), folder),
  );
  const encoded = await cached(['encoded', basename(source)], async (folder) => {
    await exportRepeated(source, folder);
    addStream(folder);
  });
  return {
    copied: { folder: join(copied, 'site'), path: 'lecture/embed.html' },
    encoded: { folder: join(encoded, 'site'), path: 'lecture/embed.html' },
    // An export has the player in its own folder.
    streamed: { folder: join(encoded, 'site/stream'), path: 'embed.html' },
  };
}
