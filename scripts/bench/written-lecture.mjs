// What `publish` and `export` write for the full-length lecture, without encoding 90 minutes.
// In each, the edit points are left out, so that a time in what was written is the same time in the source.
import { execFileSync } from 'node:child_process';
import { linkSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findFeatures } from '../../dist/lib/cli/media/ffmpeg.js';
import { writeTrack } from '../../dist/lib/cli/media/stream/write-track.js';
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
/** The modules that decide the packets and the segments, and those that decide all the rest. */
const ENCODER = ['media/encode.js', 'media/stream/write-stream.js'];
const WRITER = ['export/write-export.js', 'publish/publish-lecture.js'];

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

const cached = (key, modules, make) =>
  cachedMedia([key, readFileSync(new URL(import.meta.url), 'utf8'), codeOf(...modules)], make);

function linkTree(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true }))
    (entry.isDirectory() ? linkTree : linkSync)(join(from, entry.name), join(to, entry.name));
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

/** Exports the first seconds of the video, with their stream, to `part`. */
function exportPart(source, seconds, folder) {
  writeFileSync(join(folder, 'lecture.xml'), lecture('lecture.mp4', keeping([[0, seconds]])));
  command(folder, 'export', 'lecture.xml', '--out', 'part', '--hls', '--media-base', source);
}

/** Writes an MP4 as long as the lecture, by repeating the packets of the input's first loop. */
async function repeat(input, output) {
  const list = `${output}.txt`;
  const loop = `file '${input}'\noutpoint ${LOOP_SECONDS}\nduration ${LOOP_SECONDS}\n`;
  writeFileSync(list, loop.repeat(SOURCE_SECONDS / LOOP_SECONDS));
  await ffmpeg(['-f', 'concat', '-safe', 0, '-i', list, '-map', '0:v', '-map', '0:a?', '-c', 'copy', output]);
}

/** Writes `lecture.mp4` and `hls`: two minutes of export's encoding, repeated, and put into segments by export's code. */
async function encodeRepeated(source, folder) {
  const at = (...names) => join(folder, ...names);
  exportPart(source, LOOP_SECONDS + 1, folder);
  await repeat(at('part/lecture.mp4'), at('lecture.mp4'));

  const { signal } = new AbortController();
  const workspace = { signal, cwd: folder, features: await findFeatures({ signal }) };
  for (const name of readdirSync(at('part/hls')).filter((name) => !name.endsWith('.m3u8'))) {
    const writing = { codec: ['-c', 'copy'], folder: `hls/${name}`, workspace };
    if (name.includes('sound')) await writeTrack({ ...writing, mp4: 'lecture.mp4', track: 'a:0' });
    else {
      await ffmpeg(['-i', at('part/hls', name, 'index.m3u8'), '-c', 'copy', at('part/loop.mp4')]);
      await repeat(at('part/loop.mp4'), at('part/level.mp4'));
      await writeTrack({ ...writing, mp4: 'part/level.mp4', track: 'v:0' });
    }
  }
  renameSync(at('part/hls/stream.m3u8'), at('hls/stream.m3u8'));
  rmSync(at('part'), { recursive: true });
}

/** Makes `site/stream`: the published lecture with this stream, and with the page that export writes for a stream. */
function addStream(source, stream, folder) {
  const streamed = join(folder, 'site/stream');
  linkTree(join(folder, 'site/lecture'), streamed);
  linkTree(stream, join(streamed, 'hls'));
  exportPart(source, 1, folder);
  renameSync(join(folder, 'part/embed.html'), join(streamed, 'embed.html'));

  const [cast, part] = [streamed, join(folder, 'part')].map((each) =>
    parseMetaCast(readFileSync(join(each, 'lecture.xml'))),
  );
  cast.videos[0].publishIds = part.videos[0].publishIds;
  rmSync(join(streamed, 'lecture.xml'));
  writeFileSync(join(streamed, 'lecture.xml'), serializeMetaCast(cast));
}

/** For each kind, the `folder` to serve and the `path` of its page for an iframe. They are shared: write nothing there. */
export async function writtenLectures() {
  const source = await fullLecture();
  const repeated = await cached(basename(source), ENCODER, (folder) => encodeRepeated(source, folder));
  const copied = await cached(basename(source), WRITER, (folder) =>
    publish(source, join(source, 'lecture.mp4'), folder),
  );
  const encoded = await cached(basename(repeated), WRITER, (folder) => {
    publish(source, join(repeated, 'lecture.mp4'), folder);
    addStream(source, join(repeated, 'hls'), folder);
  });
  return {
    copied: { folder: join(copied, 'site'), path: 'lecture/embed.html' },
    encoded: { folder: join(encoded, 'site'), path: 'lecture/embed.html' },
    // An export has the player in its own folder.
    streamed: { folder: join(encoded, 'site/stream'), path: 'embed.html' },
  };
}
