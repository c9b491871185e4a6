// The text files of the demo talk, from its timed scenes.
import { slideText } from './slides.mjs';
import { about } from './talk.mjs';

const stamp = (seconds) => new Date(Math.round(seconds * 1000)).toISOString().slice(11, 23);

/** The lines of an element: its content is text, or a list of other elements. Without content there is no element. */
function element(tag, content) {
  const [name] = tag.split(' ');
  if (content === undefined) return [];
  if (!Array.isArray(content)) return [`<${tag}>${content}</${name}>`];
  return [`<${tag}>`, ...content.flat().map((line) => `  ${line}`), `</${name}>`];
}

const video = (filename, attributes = '') => element(`video${attributes}`, [element('filename', filename)]);

function metacast(type, videos, ...content) {
  const fields = Object.entries(about).map(([name, value]) => element(name, value));
  const lines = element(`metacast version="2.0" type="${type}" language="en"`, [
    ...fields,
    element('videos', videos),
    ...content,
  ]);
  return `<?xml version="1.0" encoding="utf-8"?>\n${lines.join('\n')}\n`;
}

function editPoint(scenes, index) {
  if (index === 1) return 'start';
  if (index === scenes.length - 1) return 'stop';
  return index > 0 && scenes[index].cut ? 'break' : undefined;
}

/** A scene without a title only changes the slide, so it is hidden, or left out where there are no slides. */
function chapters(scenes, { withSlides }) {
  const items = scenes.map((scene, index) => {
    const title = scene.title ?? scene.cut;
    if (!title && !withSlides) return [];
    const point = editPoint(scenes, index);
    const attributes = (point ? ` edit-point="${point}"` : '') + (title ? '' : ' hidden="1"');
    const slide = [element('image', `images/${scene.slide}.png`), element('keywords', slideText(scene.slide))];
    return element(`item${attributes}`, [
      element('title', title),
      element('description', scene.description),
      ...(withSlides ? slide : []),
      element('timecode', stamp(scene.start).slice(0, 8)),
    ]);
  });
  return element('chapters', items);
}

function webinar(scenes, videos, type = 'webinar') {
  const english = [
    element('attachment', 'subtitles/english.vtt'),
    element('label', 'English'),
    element('language', 'en'),
  ];
  const download = [element('filename', 'notes.txt'), element('title', 'Lecture notes')];
  return metacast(
    type,
    videos,
    chapters(scenes, { withSlides: true }),
    element('subtitles', [element('subtitle', english)]),
    element('attachments', [element('attachment', download)]),
  );
}

function captions(scenes) {
  const cues = scenes.flatMap(({ cues }) => cues);
  return `WEBVTT\n${cues.map(({ start, end, text }) => `\n${stamp(start)} --> ${stamp(end)}\n${text}\n`).join('')}`;
}

function notes(scenes) {
  const kept = scenes.filter(({ cut }) => !cut);
  const paragraphs = kept.map(({ title, lines }) => `${title ? `\n${title}\n\n` : ''}${lines.join('\n')}\n`);
  return `${about.title.toUpperCase()}\n${paragraphs.join('')}`;
}

export const textFiles = (scenes) => ({
  'webinar.xml': webinar(scenes, [video('talk.mp4')]),
  'dual.xml': webinar(
    scenes,
    [video('talk.mp4', ' height="360"'), video('talk-180p.mp4'), video('screen.mp4', ' vga="1"')],
    'dual',
  ),
  'hls.xml': webinar(scenes, [video('hls/talk.m3u8')]),
  'chaptered.xml': metacast('chaptered', [video('talk.mp4')], chapters(scenes, { withSlides: false })),
  'video.xml': metacast('video', [video('talk.mp4')]),
  'subtitles/english.vtt': captions(scenes),
  'notes.txt': notes(scenes),
});
