// Reads back the video in which the slides stand beside the speaker.
import { readFileSync } from 'node:fs';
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

export function wordsOf(file) {
  const { format, chapters } = probe(file, '-show_format', '-show_chapters');
  return {
    title: format.tags.title,
    chapters: chapters.map(({ start_time, tags }) => `${Number(start_time)} ${tags.title}`),
  };
}

/** Each text track, with its cues as `start end text`. The text is read from the file, since ffmpeg would change it. */
export function captionsIn(file) {
  const bytes = readFileSync(file);
  const { streams, packets } = probe(file, '-select_streams', 's', '-show_streams', '-show_packets');
  const cueOf = ({ pts_time, duration_time, pos }) => {
    const [start, at] = [Number(pts_time), Number(pos)];
    const text = bytes.toString('utf8', at + 2, at + 2 + bytes.readUInt16BE(at));
    return text ? `${start} ${Number((start + Number(duration_time)).toFixed(3))} ${text}` : [];
  };
  return streams.map(({ index, tags }) => ({
    language: tags.language,
    name: tags.handler_name,
    cues: packets.filter(({ stream_index }) => stream_index === index).flatMap(cueOf),
  }));
}
