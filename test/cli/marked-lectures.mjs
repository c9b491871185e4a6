// Lectures in which every text and file holds a marker that says whose it is and when it comes, and the rule for which
// markers may be published. The rule works on whole seconds, and shares no code with the product.
import { linkSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { cachedMedia, generateStream } from '../support/media.mjs';
import { readSlide } from '../support/slide-colours.js';
import { contentsOf, media } from './harness.mjs';

export const LENGTH = 8;
const SECONDS = Array.from({ length: LENGTH }, (_, second) => second);

/** It is one word of letters, which a search index keeps as it is. */
const marker = (id, kind, second = 0) => `zq${id}${kind}${'abcdefgh'[second]}z`;
export const markersIn = (text) => new Set(text.match(/zq[a-z]{3,12}?[a-h]z/g));

/** For each second, whether it is kept. The last one never is. */
export const anEdit = fc
  .array(fc.boolean(), { minLength: LENGTH - 1, maxLength: LENGTH - 1 })
  .filter((kept) => kept.includes(true))
  .map((kept) => [...kept, false]);

/** For each second, what begins then. */
export const someItems = fc.array(fc.constantFrom('', 'chapter', 'slide', 'chapter slide'), {
  minLength: LENGTH,
  maxLength: LENGTH,
});

const SOURCE = marker('x', 'source');
/** `tape.mp4`, and the same as the stream `tape.m3u8`. */
const TAPE = contentsOf(
  await cachedMedia(['marked', SOURCE], (folder) =>
    generateStream(folder, 'tape', { seconds: LENGTH, width: 160, args: ['-metadata', `title=${SOURCE}`] }),
  ),
);
const SEGMENT = Object.keys(TAPE).find((name) => name.endsWith('.ts'));

const timecode = (second) => `<timecode>0:00:0${second}</timecode>`;
const cue = (from, to, words) => `00:0${from}.000 --> 00:0${to}.000\n${words.join(' ')}\n`;

function editPoints({ id, kept }) {
  return SECONDS.filter((second) => kept[second] !== (kept[second - 1] ?? !kept[0])).map((second) =>
    kept[second]
      ? `<item edit-point="start" hidden="1">${timecode(second)}</item>`
      : `<item edit-point="stop"><title>${marker(id, 'stop')}</title><image>${marker(id, 'stop')}.png</image>${timecode(second)}</item>`,
  );
}

function itemsOf({ id, items }) {
  return SECONDS.filter((second) => items[second]).map((second) => {
    const [isChapter, isSlide] = ['chapter', 'slide'].map((kind) => items[second].includes(kind));
    const title = marker(id, isChapter ? 'chapter' : 'label', second);
    const slide = marker(id, 'slide', second);
    return `<item hidden="${Number(!isChapter)}"><title>${title}</title><description>${title}</description>
${isSlide ? `<image>${slide}.png</image><keywords>${slide}</keywords>` : ''}${timecode(second)}</item>`;
  });
}

/** Every way in which a download might give away this lecture or its neighbour. */
function downloadsOf({ id, neighbour = id }) {
  const always = [
    ...[id, neighbour].flatMap((each) => [`${each}.xml`, `${each}.json`, `subtitles-${each}.vtt`]),
    ...['tape.mp4', 'linked.mp4', 'copied.bin', SEGMENT, '.env', '.private/notes.txt', `${marker(id, 'stop')}.png`],
  ].map((name) => `<attachment><filename>${name}</filename></attachment>`);
  const timed = SECONDS.map(
    (second) => `<attachment><filename>${marker(id, 'file', second)}.txt</filename>${timecode(second)}</attachment>`,
  );
  return [...always, ...timed];
}

/** A lecture is `{ id, video, items, kept }`, and may name a `neighbour`. */
export function documentOf(lecture) {
  const { id, video } = lecture;
  const points = editPoints(lecture);
  return `<metacast version="2.0" type="webinar"><title>${marker(id, 'title')}</title>
<speaker email="${marker(id, 'email')}">Guide</speaker><!-- ${marker(id, 'comment')} -->
<videos><video><filename>${video}</filename></video></videos>
<chapters>${[...points, ...itemsOf(lecture)].join('\n')}</chapters>
<subtitles>${['words', 'subtitles'].map((name) => `<subtitle><attachment>${name}-${id}.vtt</attachment></subtitle>`).join('')}</subtitles>
<attachments>${downloadsOf(lecture).join('\n')}</attachments></metacast>`;
}

/** Writes all the files of these lectures but their XML. Each has a JSON twin that has lost the cuts. */
export async function writeSources(folder, lectures) {
  const files = {
    ...TAPE,
    'copied.bin': TAPE['tape.mp4'],
    '.env': marker('x', 'env'),
    '.private/notes.txt': marker('x', 'env'),
  };
  for (const { id, video } of lectures) {
    const words = SECONDS.map((second) => marker(id, 'word', second));
    const said = SECONDS.map((second) => cue(second, second + 1, [marker(id, 'cue', second)]));
    const twin = {
      version: '2.1',
      title: marker(id, 'title'),
      description: marker(id, 'twin'),
      videos: [{ filename: video }],
    };
    files[`${id}.json`] = JSON.stringify(twin);
    files[`subtitles-${id}.vtt`] = ['WEBVTT\n', ...said].join('\n');
    files[`words-${id}.vtt`] = ['WEBVTT\n', cue(0, 3, words.slice(0, 3)), cue(3, 8, words.slice(3))].join('\n');
    const slides = [...SECONDS.map((second) => marker(id, 'slide', second)), marker(id, 'stop')];
    for (const [second, name] of slides.entries()) {
      files[`${name}.png`] = Buffer.concat([await media(`${second + 1}.png`), Buffer.from(name)]);
    }
    for (const second of SECONDS) files[`${marker(id, 'file', second)}.txt`] = marker(id, 'file', second);
  }
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  linkSync(join(folder, 'tape.mp4'), join(folder, 'linked.mp4'));
}

/** The markers that are `published`, and those of them that begin in a cut and so must be `listed` for a look. */
export function markersOf({ id, items, kept }) {
  const published = [marker(id, 'title')];
  const listed = [];
  const lastsIntoKeptTime = (kind, second) => {
    const next = items.findIndex((item, later) => later > second && item.includes(kind));
    return kept.slice(second, next < 0 ? LENGTH : next).includes(true);
  };
  for (const second of SECONDS) {
    if (kept[second]) published.push(...['cue', 'word', 'file'].map((kind) => marker(id, kind, second)));
    if (kept[second] && items[second] === 'slide') published.push(marker(id, 'label', second));
    for (const kind of ['chapter', 'slide']) {
      if (!items[second].includes(kind) || !lastsIntoKeptTime(kind, second)) continue;
      published.push(marker(id, kind, second));
      if (!kept[second]) listed.push(marker(id, kind, second));
    }
  }
  return { published, listed };
}

/** The marker of the slide that an RGB pixel is of, if any. A slide's colour says at which second it comes. */
export function slideMarkerOf(id, pixel) {
  const second = parseInt(readSlide(pixel)) - 1;
  if (Number.isNaN(second)) return;
  return second < LENGTH ? marker(id, 'slide', second) : marker(id, 'stop');
}

/** The markers in the warnings of items that begin in a cut. */
export const listedIn = (warnings) =>
  markersIn(warnings.flatMap(({ code, message }) => (code.endsWith('-in-cut') ? message : [])).join(' '));
