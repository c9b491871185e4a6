// Writes dist/player.zip: the player's files and a small lecture, in one folder.
import { createWriteStream, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { root } from '../lib/run.mjs';
import { sampleLecture } from './zip-lecture.mjs';

/** The same input gives the same bytes in any time zone: a DOS timestamp is in local time, and so is this date. */
const ENTRY = { mtime: new Date(2020, 0, 1), forceDosTimestamp: true, mode: 0o100644 };

const dist = join(root, 'dist');
const playerFiles = readdirSync(dist)
  .filter((name) => /^metacast-player.*\.(js|txt|html|css)$/.test(name))
  .sort()
  .map((name) => [name, readFileSync(join(dist, name))]);

const zip = new ZipFile();
for (const [name, content] of [...Object.entries(sampleLecture()), ...playerFiles]) {
  zip.addBuffer(Buffer.from(content), `player/${name}`, ENTRY);
}
zip.end();
await pipeline(zip.outputStream, createWriteStream(join(dist, 'player.zip')));
