// Copies of the test talk to choose among. All are a minute long, and streams have segments of 2 s.
//
//   level-160.mp4, level-480.mp4   90 and 270 lines; also as .m3u8, and both in levels.m3u8
//   sounds.m3u8                    those levels with three sound tracks: English, Français and Described. The French
//                                  one sounds 30 s later than it is
//   edited.mp4, edited.m3u8        seconds 3 to 6 and 9 to 12 of the talk, with their frames' numbers
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ffmpeg, segment } from '../../scripts/lib/ffmpeg.mjs';
import { cachedMedia, generateStream, tone } from './media.mjs';

const WIDTHS = [160, 480];
const variants = (name, more = '') =>
  WIDTHS.map(
    (width) =>
      `#EXT-X-STREAM-INF:BANDWIDTH=${width * 2500},RESOLUTION=${width}x${(width * 9) / 16}${more}\n${name}-${width}.m3u8\n`,
  ).join('');

const SOUNDS = `#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="English",LANGUAGE="en",DEFAULT=YES,URI="sound-en.m3u8"
#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="Described",LANGUAGE="fr",CHARACTERISTICS="public.accessibility.describes-video",URI="sound-described.m3u8"
#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="Français",LANGUAGE="fra",URI="sound-fr.m3u8"
${variants('silent', ',AUDIO="a"')}`;

async function makeSounds(folder) {
  const stream = (name, ...input) =>
    ffmpeg([
      input,
      ['-avoid_negative_ts', 'disabled', '-f', 'hls', '-hls_time', 2, '-hls_playlist_type', 'vod'],
      ['-hls_segment_type', 'fmp4', '-hls_fmp4_init_filename', `${name}.mp4`, join(folder, `${name}.m3u8`)],
    ]);
  const copy = (width, without) => ['-i', join(folder, `level-${width}.mp4`), without, '-c', 'copy'];
  await Promise.all([
    ...WIDTHS.map((width) => stream(`silent-${width}`, ...copy(width, '-an'))),
    ...['en', 'described'].map((name) => stream(`sound-${name}`, ...copy(WIDTHS[0], '-vn'))),
    stream('sound-fr', ...tone(90, 48000), '-ss', 30, '-c:a', 'aac', '-b:a', '32k'),
    writeFile(join(folder, 'sounds.m3u8'), `#EXTM3U\n${SOUNDS}`),
  ]);
}

async function makeEdited(folder) {
  const kept = 'gte(t,3)*lt(t,6)+gte(t,9)*lt(t,12)';
  await ffmpeg([
    [
      '-i',
      join(folder, 'level-480.mp4'),
      '-vf',
      `select='${kept}',setpts=N/25/TB`,
      '-af',
      `aselect='${kept}',asetpts=N/SR/TB`,
    ],
    [
      '-t',
      6,
      '-c:v',
      'libx264',
      '-bf',
      0,
      '-g',
      50,
      '-sc_threshold',
      0,
      '-movflags',
      '+faststart',
      join(folder, 'edited.mp4'),
    ],
  ]);
  await segment(join(folder, 'edited.mp4'), join(folder, 'edited.m3u8'), 2);
}

export const levelsFolder = () =>
  cachedMedia([SOUNDS, String(makeSounds), String(makeEdited)], async (folder) => {
    await Promise.all(WIDTHS.map((width) => generateStream(folder, `level-${width}`, { width })));
    await writeFile(join(folder, 'levels.m3u8'), `#EXTM3U\n${variants('level')}`);
    await Promise.all([makeSounds(folder), makeEdited(folder)]);
  });
