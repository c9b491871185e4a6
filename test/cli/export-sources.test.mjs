// `export` with untidy recordings and documents. player-and-export.test.mjs has the recordings with awkward clocks.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { before, describe, it } from 'node:test';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { readFrameNumber } from '../support/frame-code.js';
import { mediaFolder } from '../support/media.mjs';
import { inFullRun, isFullRun, itInFullRun } from '../support/tier.mjs';
import { assertSound, changesOf, exported, keeping, refused } from './exporting.mjs';
import { attachments, cli, COMMAND_PATH, contentsOf, folderWith, lecture, probe, video } from './harness.mjs';
import { recordingCalled, recordingFolder } from './recordings.mjs';

const mp4 = await video('mp4');
const short = await video('mp4', { seconds: 2 });
/** Sound costs an export two more runs of ffmpeg. */
const silent = await video('mp4', { seconds: 2, sound: false });

const filesOf = async (name) => contentsOf(await recordingFolder(recordingCalled(name)));
const exportOf = (name, content, kept, ...args) =>
  exported({ 'talk.xml': lecture(name, keeping(kept)), [name]: content }, ...args);
const streamsOf = ({ path }) => probe(path('talk.mp4'), '-show_streams').streams;
const numbersOf = async ({ path }, name = 'talk.mp4') => (await changesOf(path(name))).map(({ number }) => number);
const range = (from, to) => Array.from({ length: to - from }, (_, n) => from + n);

/** The RGBA pixels of the export's frame at this time. */
const pixelsAt = ({ path }, time) =>
  ffmpeg(['-ss', time, '-i', path('talk.mp4'), '-frames:v', 1, '-pix_fmt', 'rgba', '-f', 'rawvideo', '-']);

describe('a picture that stands still', () => {
  it('keeps every screen, also one that appeared in a cut', async () => {
    const { 'screen.mp4': screen } = await filesOf('screen.mp4');
    const kept = [
      [2, 15],
      [32, 48],
    ];
    const { path } = await exportOf('a.mp4', screen, kept, ...inFullRun('--hls'));
    for (const name of ['talk.mp4', ...inFullRun('hls/stream-180p/index.m3u8')]) {
      const changes = (await changesOf(path(name))).map(({ number, time }) => `${number} at ${time}`);
      assert.deepEqual(changes, ['0 at 0', '1 at 8', '3 at 13', '4 at 21']);
    }
  });

  itInFullRun('lasts as long as the edit, with no frame in it and no sound', async () => {
    const screen = await video('mp4', { fps: 0.1, seconds: 30, sound: false, args: ['-g', 2] });
    const result = await exportOf('a.mp4', screen, [[12, 18]]);
    assert.deepEqual([await numbersOf(result), Number(streamsOf(result)[0].duration)], [[1], 6]);
  });

  itInFullRun('is no fault when it ends before the sound, nor is sound that ends before it', async () => {
    const stopped = await exportOf('a.mp4', await video('mp4', { args: ['-vf', 'trim=end=3'] }), [[8, 11]]);
    assert.deepEqual(await numbersOf(stopped), [74]);
    const silenced = await exportOf('a.mp4', await video('mp4', { args: ['-af', 'atrim=end=3'] }), [[8, 11]]);
    for (const result of [stopped, silenced]) {
      assert.deepEqual(
        streamsOf(result).map(({ duration }) => Number(duration).toFixed(1)),
        ['3.0', '3.0'],
      );
    }
  });
});

describe('a recording that changes on the way', () => {
  const H264 = ['-c:v', 'libx264', '-preset', 'veryfast', '-bf', 0, '-c:a', 'aac'];

  it('is fitted where its shape changes, and runs on where its clock starts again', async () => {
    const wide = await video('ts', { seconds: 3, args: H264 });
    const square = await video('ts', { seconds: 3, args: [...H264, '-vf', 'scale=200:200,setsar=1'] });
    const result = await exportOf('a.ts', Buffer.concat([wide, square]), [[2, 5]]);
    const [{ width, height, duration }] = streamsOf(result);
    assert.deepEqual([width, height, Number(duration)], [320, 180, 3]);

    const pixels = await pixelsAt(result, 2.5);
    const rows = range(0, 180).map((row) => pixels.subarray((row * 320 + 70) * 4, (row * 320 + 250) * 4));
    const number = readFrameNumber({ data: Buffer.concat(rows), width: 180, height: 180 });
    assert.ok(Math.abs(number - 37) <= 1, `frame ${number} is between the bars`);
    assert.ok(pixels[(170 * 320 + 30) * 4] < 8, 'the bar is black');
  });
});

describe('the exported tracks', () => {
  itInFullRun('start with no cut frame when they come from an AVI with B-frames', async () => {
    const avi = await video('avi', { seconds: 4, args: ['-bf', 2] });
    assert.deepEqual(await numbersOf(await exportOf('a.avi', avi, [[2, 3]])), range(50, 75));
  });

  itInFullRun('have every sound with its language, the default first', async () => {
    const result = await exportOf('a.mp4', (await filesOf('tracks.mp4'))['tracks.mp4'], [[1, 3]]);
    const sounds = streamsOf(result).filter(({ codec_type }) => codec_type === 'audio');
    assert.deepEqual(
      sounds.map(({ tags, disposition }) => `${tags.language} ${disposition.default}`),
      ['eng 1', 'fra 0'],
    );
  });

  itInFullRun('have the level that a small picture needs', async () => {
    const [{ level }] = streamsOf(await exportOf('a.mp4', await video('mp4', { seconds: 2, width: 160 }), [[0, 2]]));
    assert.ok(level <= 13, `level ${level}`);
  });

  it('keep their colours, and are progressive', async () => {
    const tags = 'setparams=colorspace=bt470bg:color_primaries=bt470bg:color_trc=bt709:field_mode=tff';
    const interlaced = await video('mp4', { seconds: 2, sound: false, args: ['-vf', tags, '-flags', '+ildct+ilme'] });
    const result = await exportOf('a.mp4', interlaced, [[1, 2]]);
    const [{ color_space, color_primaries, field_order }] = streamsOf(result);
    assert.deepEqual([color_space, color_primaries, field_order], ['bt470bg', 'bt470bg', 'progressive']);
    assert.deepEqual(await numbersOf(result), range(25, 50));
  });

  it('are upright', async () => {
    // A phone's recording: the matrix in the track's header turns it by a quarter.
    const turned = Buffer.from(silent);
    [0, 0x10000, 0, -0x10000, 0].forEach((value, n) => turned.writeInt32BE(value, turned.indexOf('tkhd') + 44 + n * 4));
    const [{ width, height }] = streamsOf(await exportOf('a.mp4', turned, [[0, 1]]));
    assert.deepEqual([width, height], [180, 320]);
  });

  for (const transfer of ['smpte2084', ...inFullRun('arib-std-b67')]) {
    it(`are tone-mapped from HDR in ${transfer}, or get a warning from an ffmpeg that cannot`, async () => {
      const tags = `format=yuv420p10le,setparams=colorspace=bt2020nc:color_primaries=bt2020:color_trc=${transfer}`;
      const hdr = await video('mp4', { seconds: 1, sound: false, args: ['-vf', tags, '-pix_fmt', 'yuv420p10le'] });
      const result = await exportOf('a.mp4', hdr, [[0, 0.2]]);
      const help = (filter) =>
        execFileSync('ffmpeg', ['-v', 'quiet', '-h', `filter=${filter}`], { env: { PATH: COMMAND_PATH } });
      const canConvert = /zscale AVOptions|out_transfer/.test(`${help('zscale')}${help('scale')}`);
      const [{ color_transfer }] = streamsOf(result);
      assert.deepEqual(
        [color_transfer, /hdr-not-converted/.test(result.err)],
        canConvert ? ['bt709', false] : [transfer, true],
      );
      assert.deepEqual(await numbersOf(result), range(0, 5));
    });
  }
});

describe('the source of an export', () => {
  itInFullRun("is found beside the document in a server's backup", async () => {
    const files = { 'talk.xml': '<metacast version="4.0"><title>A</title></metacast>', 'resource-1.mp4': silent };
    assert.deepEqual(await numbersOf(await exported(files)), range(0, 50));
  });

  it('may be a master playlist with separate sound, and a level that is missing', async () => {
    const stream = Object.entries(contentsOf(await mediaFolder())).filter(([name]) => name.startsWith('split'));
    const files = Object.fromEntries(stream);
    const master = `${files['split.m3u8']}\n#EXT-X-STREAM-INF:BANDWIDTH=9000000,RESOLUTION=1280x720\ngone.m3u8\n`;
    const document = lecture('master.m3u8', keeping([[31, 33]]));
    const result = await exported({ 'talk.xml': document, 'master.m3u8': master, ...files });
    assert.deepEqual(await numbersOf(result), range(775, 825));
    await assertSound(result.path('talk.mp4'), [[31, 33]], 0.025);
    assert.match(result.err, /warning: .*gone.m3u8: not found/);
  });

  it('may not be a stream that lacks a segment', async () => {
    const files = await filesOf('transport.m3u8');
    delete files['transport-04.ts'];
    const folder = folderWith({ 'talk.xml': lecture('transport.m3u8'), ...files });
    await refused(folder, ['talk.xml', '-o', 'out'], /transport-04.ts: not found/);
  });
});

describe('the exported document', () => {
  for (const name of inFullRun(' talk', 'a\\b', 'a\nb  c')) {
    it(`finds its video when it is called ${JSON.stringify(name)}`, async () => {
      const { folder } = await exported({ [`${name}.xml`]: lecture('a.mp4'), 'a.mp4': short });
      assert.equal((await cli(folder, ['check', '--strict', 'out'])).status, 0);
    });
  }

  const slips = [
    '<item edit-point="stop"><timecode>00:00:01:00</timecode></item>',
    '<item edit-point="end"><timecode>00:00:01</timecode></item>',
    '<item edit-piont="stop"><timecode>00:00:01</timecode></item>',
  ].map((item) => lecture('a.mp4', [item]));
  const tag = '<indexes>\n\n<index><time>1000</time><tags><tag type="stpo"/></tags></index></indexes>';
  slips.push(`<metacast version="2.6"><videos><video><filename>a.mp4</filename></video></videos>${tag}</metacast>`);

  it('is refused, with the line, when an edit point cannot be read', async () => {
    for (const document of isFullRun ? slips : slips.slice(1, 2)) {
      const folder = folderWith({ 'talk.xml': document, 'a.mp4': short });
      await refused(folder, ['talk.xml', '-o', 'out'], /^talk.xml:3: error: .*--force/ms);
    }
  });
});

describe('a forced export of an untidy lecture', () => {
  let result;

  before(async () => {
    const slip = '<item edit-point="end"><timecode>00:00:06</timecode></item>';
    result = await exported(
      {
        'talk.xml': lecture(['a.mp4', 'b.mp4'], [slip, ...keeping([[5, 7]])], attachments('subtitles/en.vtt')),
        'a.mp4': await video('mp4', { sound: false, width: 160 }),
        'b.mp4': await video('mp4', { sound: false }),
        'subtitles/en.vtt': 'WEBVTT\n\n00:02.000 --> 00:06.000\nThe code is 1234\n\n00:06.000 --> 00:07.100\nWelcome\n',
      },
      '--force',
    );
  });

  it('passes over the edit point that cannot be read, with a warning', async () => {
    assert.match(result.err, /^talk.xml:3: warning: /m);
    assert.deepEqual(await numbersOf(result), range(125, 175));
  });

  it('comes from the better of two copies', () => assert.equal(streamsOf(result)[0].width, 320));

  it('comes with a warning of each cue that a cut touches', () => {
    assert.equal(result.err.match(/cue-partly-cut/g).length, 2);
    assert.match(result.err, /warning: .*00:00:06.000 to 00:00:07.100.*"Welcome"/);
    assert.match(result.err, /warning: .*00:00:02.000 to 00:00:06.000.*"… 1234"/);
  });
});

describe('a damaged source', () => {
  const refusal = (name, content, reason) =>
    refused(folderWith({ 'talk.xml': lecture(name), [name]: content }), ['talk.xml', '-o', 'out'], reason);
  const third = (bytes) => bytes.subarray(0, Math.round(bytes.length / 3));

  it('is refused when it is cut off within what the edit keeps', async () => {
    await refusal('a.mp4', third(mp4), /a.mp4 is cut off at 0:0[34] of 0:12/);
    if (isFullRun) await refusal('a.mkv', third(await video('mkv')), /a.mkv is cut off at 0:0[34] of 0:12/);
  });

  itInFullRun('is exported when the edit keeps only what is there', async () => {
    assert.deepEqual(await numbersOf(await exportOf('a.mp4', third(mp4), [[1, 2]])), range(25, 50));
  });

  itInFullRun('is refused when its end cannot be decoded, as in a download that stopped', () =>
    refusal('a.mp4', Buffer.from(mp4).fill(0, Math.round(mp4.length * 0.75)), /a.mp4 is damaged: .* after 0:0[89]/),
  );

  const holed = Buffer.from(mp4).fill(0, Math.round(mp4.length * 0.4), Math.round(mp4.length * 0.6));

  it('gets a warning of a gap in the middle', async () =>
    assert.match((await exportOf('a.mp4', holed, [[0, 12]])).err, /picture of a.mp4 has a gap from 0:0[34] to/));

  itInFullRun('is refused if the edit ends in a gap', async () => {
    const folder = folderWith({ 'talk.xml': lecture('a.mp4', keeping([[2, 6.5]])), 'a.mp4': holed });
    await refused(folder, ['talk.xml', '-o', 'out'], /a.mp4 is damaged/);
  });
});
