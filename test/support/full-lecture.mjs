// Generates the full-length lecture, on which the product is judged. full-lecture-facts.js says what is in it.
//
//   lecture.mp4                           90 minutes at 600 kbit/s, with B-frames, sound and an index of 4.5 MB
//   lecture.m3u8                          in its place in the `stream` copy: the same packets in segments of 6 s
//   lecture.xml, subtitles/en.vtt         MetaCast 2.0, with a late start, a break and a stop
//   lecture-ar.xml, subtitles/ar.vtt      the same in Arabic
//   slides/slide-001.jpg to -150.jpg
import { link, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { ARABIC, EDIT, ENGLISH, FPS, LOOP_SECONDS, SLIDES, SOURCE_SECONDS } from './full-lecture-facts.js';
import { generateSlides } from './full-lecture-slides.mjs';
import { generateLoopedVideo } from './full-lecture-video.mjs';
import { cachedMedia } from './media.mjs';

const sources = (...names) => Promise.all(names.map((name) => readFile(new URL(name, import.meta.url), 'utf8')));
const timecode = (seconds) => new Date(Math.round(seconds * 1000)).toISOString().slice(11, 23);
const element = (name, text) => (text === undefined ? '' : `<${name}>${text}</${name}>`);

function item({ time, editPoint, title, description, image }) {
  const isHidden = image && !title;
  const attributes = `${editPoint ? ` edit-point="${editPoint}"` : ''}${isHidden ? ' hidden="1"' : ''}`;
  const fields = Object.entries({ timecode: timecode(time), title, description, image });
  return `    <item${attributes}>${fields.map(([name, text]) => element(name, text)).join('')}</item>`;
}

function documentText({ title, speaker, language, description, captions, chapters, breakTitle }, videoFile) {
  const items = [
    ...SLIDES.map(({ time, file }) => ({
      ...chapters.find((chapter) => chapter.time === time),
      time,
      image: file,
      editPoint: time === EDIT.start ? 'start' : undefined,
    })),
    { time: EDIT.break, editPoint: 'break', title: breakTitle },
    { time: EDIT.stop, editPoint: 'stop' },
  ].sort((a, b) => a.time - b.time);
  return `<?xml version="1.0" encoding="UTF-8"?>
<metacast version="2.0" type="webinar">
  <title>${title}</title>
  <speaker>${speaker}</speaker>
  <language>${language}</language>
  <creation>Tue Mar 10 09:15:00 2020</creation>
  <description>${description}</description>
  <videos>
    <video original="1"><filename>${videoFile}</filename></video>
  </videos>
  <chapters>
${items.map(item).join('\n')}
  </chapters>
  <attachments>
    <attachment filename="${captions.file}" title="${captions.label}" description="${language}"/>
  </attachments>
</metacast>
`;
}

const captionsText = ({ cues }) =>
  `WEBVTT\n${cues.map(({ start, end, text }) => `\n${timecode(start)} --> ${timecode(end)}\n${text}\n`).join('')}`;

/** Cached apart, so that a change to the words does not leave another 400 MB behind. */
async function videoFolder() {
  const shape = { fps: FPS, seconds: SOURCE_SECONDS, loopSeconds: LOOP_SECONDS };
  return cachedMedia([shape, await sources('full-lecture-video.mjs')], (folder) => generateLoopedVideo(folder, shape));
}

async function indexLastVideoFolder() {
  const original = await videoFolder();
  return cachedMedia(['index last', basename(original)], (folder) =>
    ffmpeg(['-i', join(original, 'lecture.mp4'), '-c', 'copy', join(folder, 'lecture.mp4')]),
  );
}

async function streamFolder() {
  const original = await videoFolder();
  const hls = ['-c', 'copy', '-f', 'hls', '-hls_time', 6, '-hls_playlist_type', 'vod'];
  return cachedMedia([hls, basename(original)], (folder) =>
    ffmpeg(['-i', join(original, 'lecture.mp4'), hls, join(folder, 'lecture.m3u8')]),
  );
}

/**
 * The lecture's folder, which is shared: write nothing into it.
 * With `indexLast`, lecture.mp4 ends in its index. With `stream`, the video is HLS.
 */
export async function fullLecture({ indexLast = false, stream = false } = {}) {
  const fileFolder = indexLast ? indexLastVideoFolder : videoFolder;
  const video = await (stream ? streamFolder() : fileFolder());
  const recipe = await sources(
    'full-lecture.mjs',
    'full-lecture-facts.js',
    'full-lecture-slides.mjs',
    'prose.js',
    'slide-code.js',
  );
  return cachedMedia([basename(video), recipe], async (folder) => {
    for (const name of await readdir(video)) await link(join(video, name), join(folder, name));
    await generateSlides(folder);
    await mkdir(join(folder, 'subtitles'));
    for (const lecture of [ENGLISH, ARABIC]) {
      await writeFile(join(folder, lecture.document), documentText(lecture, stream ? 'lecture.m3u8' : 'lecture.mp4'));
      await writeFile(join(folder, lecture.captions.file), captionsText(lecture));
    }
  });
}
