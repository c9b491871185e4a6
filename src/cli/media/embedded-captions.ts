// Captions that lie inside a video's file.
import { readCaptions, type Cue } from '../../format/captions/index.js';
import { primaryTag } from '../../format/language-tags.js';
import type { Caption } from '../../format/model.js';
import { input, outputOf } from './ffmpeg.js';
import { knownLanguage } from './language.js';
import { ask, type Stream } from './probe.js';
import type { Running } from './program.js';
import type { Track } from './recording.js';

export interface EmbeddedCaptions {
  language?: string;
  /** Of its track, if that holds text. Captions may also be pictures, or lie within the frames, as television's do. */
  textIndex?: number;
}

const TEXT_CODECS = ['mov_text', 'subrip', 'webvtt', 'ass', 'ssa', 'text'];

export async function findEmbeddedCaptions(path: string, running: Running): Promise<EmbeddedCaptions[]> {
  type Answer = { streams: Stream[]; frames?: { side_data_list?: { side_data_type?: string }[] }[] };
  const args = ['-show_streams', '-show_frames', '-read_intervals', '%+#30'];
  const { streams, frames = [] } = await ask<Answer>(path, args, running);
  const tracks = streams
    .filter(({ codec_type }) => codec_type === 'subtitle')
    .map(({ index, codec_name = '', tags }) => ({
      language: knownLanguage(tags?.language),
      textIndex: TEXT_CODECS.includes(codec_name) ? index : undefined,
    }));
  const notes = frames.flatMap(({ side_data_list = [] }) => side_data_list);
  return notes.some(({ side_data_type }) => side_data_type?.includes('Closed Captions')) ? [...tracks, {}] : tracks;
}

/** Those for which no caption file stands in. Where either has no language, they are taken for the same. */
export function notAmong(files: Caption[], embedded: EmbeddedCaptions[]): EmbeddedCaptions[] {
  const languages = files.map(({ language }) => primaryTag(language));
  return embedded.filter(
    ({ language }) => !languages.some((each) => !each || !language || each === primaryTag(language)),
  );
}

/** The cues of a track of text, on the source clock. */
export async function readEmbeddedCues({ path, index, origin }: Track, running: Running): Promise<Cue[]> {
  // In its WebVTT, ffmpeg leaves `<` and `&` as they are.
  const srt = await outputOf('ffmpeg', ['-copyts', ...input(path), '-map', `0:${index}`, '-f', 'srt', '-'], running);
  return readCaptions(Buffer.from(srt))
    .cues.map((cue) => ({ ...cue, start: Math.max(cue.start - origin, 0), end: cue.end - origin }))
    .filter(({ start, end }) => end > start);
}
