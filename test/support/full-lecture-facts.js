// What is true of the full-length lecture that full-lecture.mjs makes. Times are source seconds, unless named edited.
import { prose } from './prose.js';

export const FPS = 25;
export const SOURCE_SECONDS = 5400;
/** The picture's frame number (frame-code.js) and the sound's second (sound-code.js) start again after this long. */
export const LOOP_SECONDS = 60;
export const KEYFRAME_SECONDS = 2;

/** No edge is on a frame or a keyframe, and each is at another place in the loop, so a frame tells its edge. */
export const EDIT = { start: 95.487, break: 2111.325, resume: 2567.65, stop: 5303.947 };
export const KEEP = [
  [EDIT.start, EDIT.break],
  [EDIT.resume, EDIT.stop],
];
/** The edited time at which the break is skipped. */
export const EDITED_BREAK = EDIT.break - EDIT.start;
export const EDITED_SECONDS = EDITED_BREAK + EDIT.stop - EDIT.resume;

export const isKept = (time) => KEEP.some(([from, to]) => time >= from && time < to);
export const toSource = (edited) => (edited < EDITED_BREAK ? EDIT.start + edited : EDIT.resume + edited - EDITED_BREAK);
/** For a kept time. */
export const toEdited = (time) => (time < EDIT.resume ? time - EDIT.start : EDITED_BREAK + time - EDIT.resume);

/** The number that the picture shows at a source time. */
export const frameAtSource = (time) => Math.floor(time * FPS + 1e-6) % (LOOP_SECONDS * FPS);
export const frameAtEdited = (edited) => frameAtSource(toSource(edited));

const toMilliseconds = (time) => Math.round(time * 1000) / 1000;

/** `count` uneven times in a kept segment, the first at its start. */
const spread = ([from, to], count) =>
  Array.from({ length: count }, (_, i) => toMilliseconds(from + ((i + 0.3 * Math.sin(i * 2.4)) * (to - from)) / count));

const SLIDE_TIMES = [...spread(KEEP[0], 64), ...spread(KEEP[1], 86)];
/** Each chapter begins with a slide; the seventeenth is the first after the break. */
const CHAPTER_SLIDES = Array.from({ length: 40 }, (_, i) => (i < 16 ? i * 4 : 64 + Math.floor(((i - 16) * 86) / 24)));
const TITLE_LENGTHS = [28, 46, 120, 18, 64, 35, 92, 52];
const CUE_COUNT = 1500;
const CUE_SECONDS = SOURCE_SECONDS / CUE_COUNT;

/** Cues cover the whole recording, cuts too. They break where a line is full, so most sentences run across cues. */
function cues(text) {
  return text.lines(CUE_COUNT).map((line, i) => ({
    start: toMilliseconds(i * CUE_SECONDS + 0.12),
    end: toMilliseconds((i + 1) * CUE_SECONDS - (i % 5 === 4 ? 0.4 : 0)),
    text: line,
  }));
}

function lectureIn(language, head) {
  const text = prose(language);
  const chapters = CHAPTER_SLIDES.map((slide, i) => ({
    time: SLIDE_TIMES[slide],
    edited: toEdited(SLIDE_TIMES[slide]),
    title: text.title(TITLE_LENGTHS[i % TITLE_LENGTHS.length]),
    description: i % 3 === 0 ? text.paragraph(160) : undefined,
  }));
  return { ...head, language, description: text.paragraph(2500), chapters, cues: cues(text) };
}

/** lecture.xml. The chapters are the 40 that a viewer gets. */
export const ENGLISH = lectureIn('en', {
  document: 'lecture.xml',
  title: 'Tides, currents and the shape of the coast',
  speaker: 'Department of Oceanography',
  captions: { file: 'subtitles/en.vtt', label: 'English' },
  breakTitle: 'Coffee break',
});

/** lecture-ar.xml: the same video, slides and times. */
export const ARABIC = lectureIn('ar', {
  document: 'lecture-ar.xml',
  title: 'المد والجزر والتيارات وشكل الساحل',
  speaker: 'قسم علوم البحار',
  captions: { file: 'subtitles/ar.vtt', label: 'العربية' },
  breakTitle: 'استراحة',
});

export const { chapters: CHAPTERS, cues: CUES } = ENGLISH;

/** All are kept. A slide's `number` counts from 1, and is what slide-code.js finds in its picture. */
export const SLIDES = SLIDE_TIMES.map((time, i) => ({
  number: i + 1,
  time,
  edited: toEdited(time),
  file: `slides/slide-${String(i + 1).padStart(3, '0')}.jpg`,
}));
export const slideAtSource = (time) => SLIDES.findLast((slide) => slide.time <= time);
