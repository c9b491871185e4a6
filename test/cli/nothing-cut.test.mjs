// Whatever is cut or private holds a marker, and none is found in what is published. `SEED=n` runs one history.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { KnownLectures } from '../../dist/lib/cli/export/gate/known-lectures.js';
import { rewriteLecture } from '../../dist/lib/cli/export/write-lecture.js';
import { hashOf } from '../../dist/lib/cli/hash.js';
import { lecturePages } from '../../dist/lib/cli/site/lecture-pages.js';
import { listingOf } from '../../dist/lib/cli/site/listing.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { runs } from '../format/runs.mjs';
import { readFrameNumber } from '../support/frame-code.js';
import { readSlide } from '../support/slide-colours.js';
import { readSoundSecond } from '../support/sound-code.js';
import { inFullRun } from '../support/tier.mjs';
import { filesIn, folderWith, probe, withMishap } from './harness.mjs';
import {
  anEdit,
  documentOf,
  LENGTH,
  listedIn,
  markersIn,
  markersOf,
  slideMarkerOf,
  someItems,
  writeSources,
} from './marked-lectures.mjs';
import { archiveWith, everythingIn, THUMBNAIL } from './publishing.mjs';
import { AREAS, isCard } from './with-slides.mjs';

const sorted = (things) => [...new Set(things)].sort();
const keptSeconds = ({ kept }) => kept.flatMap((isKept, second) => (isKept ? second : []));

it('all but the videos of a lecture hold just what its edit keeps, and what begins in a cut is listed', async () => {
  const archive = folderWith({});
  const [file, twin] = ['a.xml', 'a.json'].map((name) => join(archive, name));
  await writeSources(archive, [{ id: 'a', video: 'tape.mp4' }]);
  const videos = [{ original: true, edited: false, filename: 'a.mp4', publishIds: [] }];
  const media = { source: { length: LENGTH, edited: false }, videos, entries: [] };

  const property = fc.asyncProperty(someItems, anEdit, async (items, kept) => {
    const lecture = { id: 'a', video: 'tape.m3u8', items, kept };
    // The second video makes the MP4 a source too.
    writeFileSync(file, documentOf(lecture).replace('</videos>', '<video><filename>tape.mp4</filename></video>$&'));
    const warnings = [];
    const known = new KnownLectures({ published: [file], others: [twin] }, {});
    const job = { file, name: 'a', known, downloads: true, warn: (warning) => warnings.push(warning) };
    const out = folderWith({});
    const written = await rewriteLecture(job, out, parseMetaCast(readFileSync(file)), media);

    const texts = [
      everythingIn(out),
      JSON.stringify([lecturePages(written), listingOf(written, 'a'), written.programme]),
    ];
    const { published, listed } = markersOf(lecture);
    assert.deepEqual(sorted(markersIn(texts.join())), sorted(published));
    assert.deepEqual(sorted(listedIn(warnings)), sorted(listed));
    assert.ok(!filesIn(out).some((name) => name.endsWith('.ts')));
    rmSync(out, { recursive: true });
  });
  await fc.assert(property, runs(150));
});

const decoded = new Map();

/** Where a file of this width has its pictures: the video with slides and the cover. Any other is one picture. */
const CROPS = { 1280: [AREAS.slide, AREAS.speaker], 1400: ['1240:698'] };

function cropsOf(file) {
  try {
    return CROPS[probe(file, '-v', 'quiet', '-select_streams', 'v', '-show_streams').streams[0].width] ?? ['iw'];
  } catch {
    return [];
  }
}

/**
 * The seconds of the source that are seen and heard in a file, and a pixel of each slide in it. One that ffmpeg cannot
 * read has none.
 */
async function secondsIn(file) {
  const decode = (...args) => ffmpeg(['-i', file, ...args, '-']).catch(() => Buffer.alloc(0));
  const [seen, slides] = [[], new Map()];
  for (const crop of cropsOf(file)) {
    const filters = `crop=${crop},scale=160:90:flags=area+full_chroma_int+accurate_rnd,format=rgba`;
    const pixels = await decode('-fps_mode', 'passthrough', '-vf', filters, '-f', 'rawvideo');
    for (let at = 0; at < pixels.length; at += 160 * 90 * 4) {
      const number = readFrameNumber({ data: pixels.subarray(at), width: 160, height: 90 });
      const pixel = [...pixels.subarray(at + (70 * 160 + 10) * 4).subarray(0, 3)];
      if (readSlide(pixel)) slides.set(readSlide(pixel), pixel);
      else if (!isCard(pixel)) seen.push(Math.floor((number ?? NaN) / 25));
    }
  }
  const samples = new Float32Array(Uint8Array.from(await decode('-ac', 1, '-ar', 48_000, '-f', 'f32le')).buffer);
  const heard = [];
  // Ten times in each second, and never at a join. The encoder's noise spoils the tone in some of them.
  for (let at = 2400; at + 576 < samples.length; at += 4800) {
    const second = readSoundSecond(samples.subarray(at, at + 576), 48_000);
    if (second !== null) heard.push(second);
  }
  return { seen: sorted(seen), heard: sorted(heard), slides: [...slides.values()] };
}

/** By file, for all that are neither text, a slide nor a part of the search. */
async function recordingsIn(site) {
  const found = {};
  for (const name of filesIn(site).filter(
    (name) => !/metacast-(search|player)|\.(png|html|xml|json|vtt|txt|new)$/.test(name),
  )) {
    const bytes = readFileSync(join(site, name));
    const key = hashOf(bytes);
    if (bytes.length && !decoded.has(key)) decoded.set(key, await secondsIn(join(site, name)));
    if (bytes.length) found[name] = decoded.get(key);
  }
  return found;
}

const aChange = fc.record({
  id: fc.constantFrom('a', 'b'),
  action: fc.constantFrom('cut', 'cut', 'cut in a copy', 'withdraw'),
  kept: anEdit,
});
const aMishap = fc.record({
  kind: fc.constantFrom('kill', 'full'),
  // Anywhere, while the videos are made, or while the site itself is changed.
  at: fc.constantFrom(/./, /^spawn/, /Sync/),
  after: fc.constantFrom(0, 1, 2, 3, 5, 8, 11, 15, 20, 26, 33, 41),
});
const aHistory = (length) =>
  fc.record({
    items: fc.tuple(someItems, someItems),
    edits: fc.tuple(anEdit, anEdit),
    steps: fc.array(fc.record({ change: aChange, mishap: fc.option(aMishap, { freq: 5, nil: undefined }) }), {
      minLength: length,
      maxLength: length,
    }),
  });

/** Lives through a history that begins and ends with a run without a mishap, and looks at the site after each run. */
async function live({ items, edits, steps }) {
  const archive = archiveWith({});
  const lectures = {
    a: { id: 'a', neighbour: 'b', video: 'tape.mp4', items: items[0], kept: edits[0], file: 'a.xml' },
    b: { id: 'b', neighbour: 'a', video: 'tape.m3u8', items: items[1], kept: edits[1], file: 'b.xml' },
  };
  await writeSources(archive.inArchive(''), Object.values(lectures));
  for (const lecture of Object.values(lectures)) archive.change({ [lecture.file]: documentOf(lecture) });

  function apply({ id, action, kept }) {
    const lecture = Object.assign(lectures[id], { kept, isWithdrawn: action === 'withdraw' });
    if (action === 'cut in a copy') lecture.file = `${id}-2.0.xml`;
    if (!lecture.isWithdrawn) return archive.change({ [lecture.file]: documentOf(lecture) });
    for (const name of [`${id}.xml`, `${id}-2.0.xml`]) rmSync(archive.inArchive(name), { force: true });
  }

  /** Each state of a lecture that the site may show: the present one, and after kills those since a run last ended. */
  let allowed = [];
  for (const [number, { change, mishap }] of [{}, ...steps, {}].entries()) {
    if (change) apply(change);
    const present = Object.values(lectures).flatMap((lecture) => (lecture.isWithdrawn ? [] : { ...lecture }));
    const { status, json, err } = await archive.publish(
      ['--base-url', 'https://example.org', '--also', 'sound,video'],
      withMishap(mishap ?? { at: /^$/ }),
    );
    allowed = status === null ? [...allowed, ...present] : present;
    const when = `after run ${number}, with ${JSON.stringify({ change, mishap: { ...mishap, at: mishap?.at.source } })}\n${err}`;

    const found = sorted(markersIn(everythingIn(archive.inSite())));
    const mayBeFound = sorted(allowed.flatMap((lecture) => markersOf(lecture).published));
    assert.deepEqual(
      found.filter((marker) => !mayBeFound.includes(marker)),
      [],
      when,
    );
    const recordings = await recordingsIn(archive.inSite());
    for (const [name, { seen, heard, slides }] of Object.entries(recordings)) {
      const owners = allowed.filter(({ id }) => name.startsWith(`${id}/`) || name.startsWith('.'));
      const mayShow = (pixel) =>
        owners.some((each) => markersOf(each).published.includes(slideMarkerOf(each.id, pixel)));
      assert.deepEqual(
        slides.filter((pixel) => !mayShow(pixel)),
        [],
        `${name} ${when}`,
      );
      const mayBeIn = owners.flatMap(keptSeconds);
      assert.deepEqual(
        [...seen, ...heard].filter((second) => !mayBeIn.includes(second)),
        [],
        `${name} ${when}`,
      );
    }

    const reports = json.lectures ?? [];
    const down = [
      ...(json.removed ?? []),
      ...reports.flatMap(({ path, oldVersion }) => (oldVersion === 'removed' ? path : [])),
    ];
    assert.deepEqual(
      down.filter((path) => existsSync(archive.inSite(path))),
      [],
      when,
    );
    for (const lecture of present) {
      const review = json.review?.filter(({ path }) => path === lecture.id);
      if (!review?.length) continue;
      assert.deepEqual(sorted(listedIn(review)), sorted(markersOf(lecture).listed), when);
    }
    if (mishap) continue;

    assert.deepEqual(found, mayBeFound, when);
    for (const lecture of present) {
      const { id } = lecture;
      const seconds = keptSeconds(lecture);
      assert.deepEqual(recordings[`${id}/${id}.mp4`], { seen: seconds, heard: seconds, slides: [] }, when);
      assert.deepEqual(recordings[`${id}/${id}.m4a`], { seen: [], heard: seconds, slides: [] }, when);
      const { slides, ...times } = recordings[`${id}/${id}.with-slides.mp4`];
      assert.deepEqual(times, { seen: seconds, heard: seconds }, when);
      assert.deepEqual(
        sorted(slides.map((pixel) => slideMarkerOf(id, pixel))),
        sorted(markersOf(lecture).published.filter((marker) => marker.includes('slide'))),
        when,
      );
      for (const name of [THUMBNAIL, 'cover.jpg']) {
        const picture = recordings[`${id}/${name}`];
        assert.equal(picture.seen.length + picture.slides.length, 1, `${name} ${when}`);
      }
    }
  }
}

describe('a site holds nothing that is cut or private', { skip: process.platform === 'win32' }, () => {
  const histories = process.env.SEED
    ? [[Number(process.env.SEED), 10]]
    : [[1, 4], ...inFullRun([2, 10], [3, 10], [4, 10])];
  for (const [seed, length] of histories) {
    it(`through ${length} changes with kills and full disks, of seed ${seed}`, { timeout: 900_000 }, () =>
      live(fc.sample(aHistory(length), { seed, numRuns: 1, unbiased: true })[0]),
    );
  }
});
