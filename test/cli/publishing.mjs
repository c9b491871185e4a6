// What the tests of `publish` share.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { constants, gunzipSync } from 'node:zlib';
import { cli, COMMAND_PATH, filesIn, folderWith } from './harness.mjs';

export const ARGUMENTS = ['publish', 'archive', '--out', 'site', '--json'];

const encoders = execFileSync('ffmpeg', ['-v', 'error', '-encoders'], { env: { ...process.env, PATH: COMMAND_PATH } });
export const THUMBNAIL = encoders.includes('libwebp') ? 'thumbnail.webp' : 'thumbnail.jpg';

/** The names and contents of all the files in a folder but the player's, with those that are compressed unpacked. */
export const everythingIn = (folder) =>
  filesIn(folder)
    .filter((name) => !name.startsWith('metacast-player'))
    .map((name) => {
      const bytes = readFileSync(join(folder, name));
      const isPacked = bytes.subarray(0, 2).equals(Buffer.of(0x1f, 0x8b));
      // A kill may leave a file without its end.
      return `${name}\n${isPacked ? gunzipSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH }) : bytes}`;
    })
    .join('\n');

/** A folder with these files in `archive`, which is published to `site`. */
export function archiveWith(files) {
  const folder = folderWith({});
  const inArchive = (name) => join(folder, 'archive', name);
  const inSite = (name = '') => join(folder, 'site', name);

  /** A file without content is deleted. */
  function change(changes) {
    for (const [name, content] of Object.entries(changes)) {
      mkdirSync(dirname(inArchive(name)), { recursive: true });
      if (content === undefined) rmSync(inArchive(name));
      else writeFileSync(inArchive(name), content);
    }
  }

  async function publish(flags = [], env) {
    const { status, out, err } = await cli(folder, [...ARGUMENTS, ...flags], env);
    const json = JSON.parse(out || '{}');
    const statuses = Object.fromEntries(json.lectures?.map(({ path, status }) => [path, status]) ?? []);
    return { status, err, json, statuses };
  }

  /** What tells each of the site's files from one that was written anew. */
  const snapshot = () =>
    Object.fromEntries(
      filesIn(inSite()).map((name) => {
        const { ino, mtimeMs } = statSync(inSite(name));
        return [name, `${ino} ${mtimeMs}`];
      }),
    );

  /** The public files that have come, gone or been written since a snapshot, but for those of the search. */
  function touchedSince(before) {
    const after = snapshot();
    const names = Object.keys({ ...before, ...after }).filter((name) => !/^(\.|metacast-search\/)/.test(name));
    return names.filter((name) => before[name] !== after[name]).sort();
  }

  change(files);
  const read = (name) => readFileSync(inSite(name), 'utf8');
  return { folder, inArchive, inSite, read, change, publish, snapshot, touchedSince };
}
