// An archive on `\\server\share`, on a model of Windows: shares are folders, and `fetch` only notes what it is asked.
import assert from 'node:assert/strict';
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { join, relative } from 'node:path';
import { it } from 'node:test';
import url from 'node:url';
import { checkDocument } from '../../dist/lib/cli/check/check-document.js';
import { Sources } from '../../dist/lib/cli/export/sources.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { attachments, folderWith, lecture, video } from './harness.mjs';

const mp4 = await video('mp4');

/** Makes `file://HOST/PATH` the file `HOST/PATH` of a new folder, until the test ends. */
function withShares(test, files) {
  const folder = folderWith(files);
  const { fileURLToPath, pathToFileURL } = url;
  const hosts = new Set();
  const requests = [];
  function toPath(address) {
    const { host } = new URL(address);
    if (!host) return fileURLToPath(address);
    return join(folder, ...fileURLToPath(address, { windows: true }).split('\\'));
  }
  const toUrl = (path) => pathToFileURL(`\\${path.slice(folder.length).replaceAll('/', '\\')}`, { windows: true });
  for (const name of ['stat', 'open', 'readdir', 'realpath']) {
    const real = fs[name];
    test.mock.method(fs, name, (place, ...rest) => {
      const path = place instanceof URL ? toPath(place) : place;
      hosts.add(relative(folder, path).split('/')[0]);
      return real(path, ...rest);
    });
  }
  test.mock.method(url, 'fileURLToPath', toPath);
  test.mock.method(url, 'pathToFileURL', toUrl);
  test.mock.method(globalThis, 'fetch', async (address) => {
    requests.push(address);
    return new Response(null, { status: 404 });
  });
  syncBuiltinESMExports();
  test.after(() => {
    test.mock.restoreAll();
    syncBuiltinESMExports();
  });
  return { folder, hosts, requests };
}

const check = (name) =>
  checkDocument({ name, url: `file://server/share/${name}` }, { offline: false, templates: new Map() });

it('check reads a lecture on a share as files', async (test) => {
  const { requests } = withShares(test, {
    'server/share/talk.xml': lecture('talk.mp4', ['0 Moon 1.png'], attachments('subtitles/a.vtt', 'a.pdf')),
    'server/share/talk.mp4': mp4,
    'server/share/images/1.png': 'x',
    'server/share/subtitles/a.vtt': 'WEBVTT\n\n00:01.000 --> 00:02.000\nTide\n',
    'server/share/a.pdf': 'x',
    'server/share/old.xml': lecture('old.wmv'),
    'server/share/old.wmv': 'x',
  });
  const { plays, duration, warnings } = await check('talk.xml');
  assert.deepEqual([plays, duration, warnings], [true, 12, []]);
  assert.deepEqual([(await check('old.xml')).needsTranscoding, requests], [true, []]);
});

it('check touches no other share, and takes only `//host` for the web', async (test) => {
  const others = ['\\\\other\\share\\a.mp4', 'file://other/share/a.mp4', 'file://other/share/a.wmv', 'a.m3u8'];
  const { hosts, requests } = withShares(test, {
    'server/share/talk.xml': lecture(others, ['0 Moon file://other/share/1.png']),
    'server/share/a.m3u8': '#EXTM3U\n#EXTINF:2,\n//other/share/a.mp4\n',
    'server/share/web.xml': lecture('//cdn.example/a.mp4', ['0 Moon //cdn.example/1.png']),
    'other/share/a.mp4': mp4,
  });
  assert.deepEqual([(await check('talk.xml')).plays, [...hosts], requests], [false, ['server'], []]);
  await check('web.xml');
  assert.deepEqual(requests, ['https://cdn.example/a.mp4', 'https://cdn.example/1.png']);
});

it('an export finds its sources on its own share, and looks at no other', async (test) => {
  const { folder, hosts } = withShares(test, { 'server/share/a.mp4': mp4, 'other/share/a.mp4': mp4 });
  const cast = parseMetaCast(lecture(['a.mp4', '\\\\other\\share\\a.mp4']));
  const sources = new Sources(cast, { file: join(folder, 'server/share/talk.xml') });
  const found = await Promise.all(cast.videos.map((each) => sources.video(each)));
  assert.deepEqual(
    [found.map(({ path }) => path), [...hosts]],
    [[join(folder, 'server/share/a.mp4'), undefined], ['server']],
  );
});
