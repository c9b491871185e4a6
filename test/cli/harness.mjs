// Runs the built command line on folders that the tests make, and reads back the media that it writes.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { fileIn, listen, requestPath, sendFile } from '../../scripts/lib/http.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { readFrameNumber } from '../support/frame-code.js';
import { cachedMedia, generateVideo, mediaFolder } from '../support/media.mjs';
import { item } from '../format/documents.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'metacast-cli-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** The bytes of one of the shared test media. */
export const media = async (name) => readFileSync(join(await mediaFolder(), name));

/** An image that can be told from others by a text after its end. */
export const image = async (text) => Buffer.concat([await media('1.png'), Buffer.from(text)]);

/** The bytes of a frame-numbered video of 12 s. */
export async function video(extension, options) {
  const name = `video.${extension}`;
  const make = (folder) => generateVideo(join(folder, name), { seconds: 12, ...options });
  return readFileSync(join(await cachedMedia(['cli', name, options], make), name));
}

/** The files of a folder, as `folderWith` takes them. */
export const contentsOf = (folder) =>
  Object.fromEntries(filesIn(folder).map((name) => [name, readFileSync(join(folder, name))]));

/** A new folder with these files. */
export function folderWith(files) {
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();

/** Attachments with these file names, for the last argument of `lecture`. */
export const attachments = (...names) =>
  `<attachments>${names.map((name) => `<attachment><filename>${name}</filename></attachment>`).join('')}</attachments>`;

/** A document whose items start at line 3. A video is a file's name, or a whole element. */
export function lecture(videos, items = [], more = '') {
  const element = (name) => (name.startsWith('<') ? name : `<video><filename>${name}</filename></video>`);
  return `<metacast version="2.0"><title>Tides</title>${more}<videos>${[videos].flat().map(element).join('')}</videos>
<chapters>
${items.map((entry) => (entry.startsWith('<') ? entry : item(entry))).join('\n')}
</chapters></metacast>`;
}

/** Where the command finds ffmpeg. EXPORT_FFMPEG names a folder with another version than makes and reads the media. */
export const COMMAND_PATH = [process.env.EXPORT_FFMPEG, process.env.PATH].filter(Boolean).join(delimiter);

export const start = (cwd, args, env = { ...process.env, PATH: COMMAND_PATH }) =>
  spawn(process.execPath, [join(root, 'dist/lib/cli/main.js'), ...args], { cwd, env });

export async function cli(cwd, args, env) {
  const child = start(cwd, args, env);
  const [[status], out, err] = await Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
  return { status, out, err };
}

/** An environment whose ffmpeg first runs this shell code, when its arguments hold `words`. */
export function withFfmpegThat(words, code) {
  const script = `#!/bin/sh\nPATH='${COMMAND_PATH}'\ncase "$*" in *'${words}'*) ${code};; esac\nexec ffmpeg "$@"\n`;
  const folder = folderWith({ ffmpeg: script });
  chmodSync(join(folder, 'ffmpeg'), 0o755);
  return { ...process.env, PATH: folder + delimiter + COMMAND_PATH };
}

/**
 * An environment in which the command is killed (`kind: 'kill'`), or its disk is full from then on (`'full'`). That
 * comes at the first step that matches `at`, such as `/^rename .*index.html$/`, or `after` so many of those.
 */
export const withMishap = ({ at, ...mishap }) => ({
  ...process.env,
  PATH: COMMAND_PATH,
  TMPDIR: folderWith({}),
  NODE_OPTIONS: `--import=${new URL('mishap.mjs', import.meta.url)}`,
  MISHAP: JSON.stringify({ ...mishap, at: at?.source }),
});

/** Serves a folder until the test ends. `/moved/NAME` redirects to `/NAME`. */
export async function serve(test, folder, { ranges = true } = {}) {
  const requests = [];
  const { origin, close } = await listen((request, response) => {
    const path = requestPath(request);
    requests.push(path);
    if (path.startsWith('/moved/')) return response.writeHead(302, { location: path.slice(6) }).end();
    const file = fileIn(folder, path);
    if (!file) return response.writeHead(404).end();
    sendFile(file, request, response, { ranges });
  });
  test.after(close);
  return { origin, requests };
}

export const probe = (file, ...entries) =>
  JSON.parse(execFileSync('ffprobe', ['-v', 'error', '-of', 'json', ...entries, file]));

/** The source frame number and the time of every frame of a video. */
export async function framesOf(file) {
  const [width, height] = [160, 90];
  const size = width * height * 4;
  const scaled = [
    '-fps_mode',
    'passthrough',
    '-enc_time_base',
    '1:90000',
    '-s',
    `${width}x${height}`,
    '-pix_fmt',
    'rgba',
  ];
  const pixels = await ffmpeg(['-i', file, '-an', scaled, '-f', 'rawvideo', '-']);
  const { frames } = probe(file, '-select_streams', 'v', '-show_entries', 'frame=best_effort_timestamp_time');
  return frames.map((frame, index) => ({
    number: readFrameNumber({ data: pixels.subarray(index * size, (index + 1) * size), width, height }),
    time: Number(frame.best_effort_timestamp_time),
  }));
}
