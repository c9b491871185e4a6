// Exported folders without ffmpeg, and what is in a package.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import yauzl from 'yauzl';
import { lecturePages } from '../../dist/lib/cli/site/lecture-pages.js';
import { serializeMetaCast } from '../../dist/lib/format/index.js';
import { cli, folderWith } from '../cli/harness.mjs';
import { lectureOf } from '../site/harness.mjs';

/** The files of an export but for the player's, as `folderWith` takes them. */
export function exportFiles(facts = {}, video = 'video') {
  const lecture = lectureOf(facts);
  return { ...lecturePages(lecture), [`${lecture.name}.xml`]: serializeMetaCast(lecture.cast), 'talk.mp4': video };
}

async function unzip(file) {
  const zip = await yauzl.openPromise(file);
  const files = {};
  for await (const entry of zip.eachEntry()) {
    assert.equal(files[entry.fileName], undefined, `${entry.fileName} is there twice`);
    files[entry.fileName] = await buffer(await zip.openReadStreamPromise(entry));
  }
  return files;
}

/** Runs `scorm`, which must succeed. Gives the package's `files`, and the path of the page that an LMS would open. */
export async function packaged(source) {
  const folder = folderWith({});
  const { status, err } = await cli(folder, ['scorm', source, '--out', 'new/course.zip']);
  assert.equal(status, 0, err);
  const files = await unzip(join(folder, 'new/course.zip'));
  const manifest = String(files['imsmanifest.xml']);
  const [, launch] = /adlcp:scormtype="sco" href="([^"]+)"/.exec(manifest);
  return { files, manifest, launch, err };
}
