// Reads back the video in which the slides stand beside the speaker.
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { readFrameNumber } from '../support/frame-code.js';
import { readSlide } from '../support/slide-colours.js';
import { probe } from './harness.mjs';

const isNear = (colour) => (pixel) => colour.every((value, index) => Math.abs(value - pixel[index]) < 7);
export const isCard = isNear([0x1d, 0x23, 0x30]);
export const isStage = isNear([0x12, 0x14, 0x1a]);

/** As ffmpeg's `crop` takes them, for pictures of 16:9. */
export const AREAS = { slide: '960:540:0:90', speaker: '320:180:960:90', whole: '1280:720:0:0' };

const [WIDTH, HEIGHT] = [160, 90];

/** What an area shows in each frame: a video's frame number, a test slide's name, `card`, `stage`, or else a colour. */
export async function shownIn(file, area) {
  const filters = `crop=${area},scale=${WIDTH}:${HEIGHT}:flags=area+full_chroma_int+accurate_rnd,format=rgba`;
  const timing = ['-fps_mode', 'passthrough', '-enc_time_base', '1:90000'];
  const pixels = await ffmpeg(['-i', file, '-map', '0:v', timing, '-vf', filters, '-f', 'rawvideo', '-']);
  const shown = [];
  for (let at = 0; at < pixels.length; at += WIDTH * HEIGHT * 4) {
    const data = pixels.subarray(at);
    // Under the digit in the middle, where an upright slide is too.
    const pixel = [...data.subarray((80 * WIDTH + WIDTH / 2) * 4).subarray(0, 3)];
    const ground = (isCard(pixel) && 'card') || (isStage(pixel) && 'stage') || pixel.join();
    shown.push(readFrameNumber({ data, width: WIDTH, height: HEIGHT }) ?? readSlide(pixel) ?? ground);
  }
  return shown;
}

export const frameTimesOf = (file) =>
  probe(file, '-select_streams', 'v', '-show_entries', 'packet=pts_time')
    .packets.map(({ pts_time }) => Number(pts_time))
    .sort((a, b) => a - b);
