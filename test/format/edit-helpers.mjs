// Generators and measures that the tests of editing share.
import fc from 'fast-check';
import * as edit from '../../dist/lib/format/edit/index.js';
import { planProgramme } from '../../dist/lib/format/timeline/programme.js';

export const LENGTH = 60;

/** Often one of the times that `editedDocuments` favours, so that edges meet items. */
export const times = fc.oneof(
  fc.nat(12).map((step) => step * 5),
  fc.nat(60_000).map((milliseconds) => milliseconds / 1000),
);
export const ranges = fc
  .tuple(times, times)
  .filter(([a, b]) => a !== b)
  .map(([a, b]) => ({ from: Math.min(a, b), to: Math.max(a, b) }));

const words = fc.oneof(
  fc.constantFrom('', ' Tides ', 'R&D <b> "1" \'2\' ]]> &amp;', 'two\r\nlines', '\0\ud800', '<!-- no -->'),
  fc.string({ unit: 'grapheme', maxLength: 6 }),
);

/** A call whose arguments show in a counterexample. `pick` chooses its first argument among what the document has. */
function calls(name, { pick, last = [] }, ...values) {
  return fc.tuple(fc.nat(20), ...values).map(([index, ...rest]) => {
    const operation = (cast) => {
      const among = pick?.(cast);
      if (among?.length === 0) return cast;
      return edit[name](cast, ...(among ? [among[index % among.length]] : []), ...rest, ...last);
    };
    return Object.assign(operation, { toString: () => `${name} ${JSON.stringify([index, ...rest])}` });
  });
}

const images = fc.constantFrom('1.png', 'images/a b&c.png');

export const itemOperations = fc.oneof(
  calls('addChapter', {}, times, words),
  calls('renameChapter', { pick: edit.chaptersOf }, words),
  calls('describeChapter', { pick: edit.chaptersOf }, words),
  calls('moveChapter', { pick: edit.chaptersOf }, times),
  calls('removeChapter', { pick: edit.chaptersOf }),
  calls('replaceChapters', {}, fc.array(fc.record({ time: times, title: words }), { maxLength: 4 })),
  calls('placeSlide', {}, times, images, words),
  calls('describeSlide', { pick: edit.slidesOf }, words),
  calls('moveSlide', { pick: edit.slidesOf }, times),
  calls('removeSlide', { pick: edit.slidesOf }),
);

const credits = fc.record({ name: words, url: words }, { requiredKeys: [] });
const facts = fc.record(
  {
    title: words,
    description: words,
    speaker: words,
    category: words,
    language: words,
    keywords: fc.array(words, { maxLength: 2 }),
    creation: fc.constantFrom('', '2009-03-10 17:54'),
    company: credits,
    license: credits,
  },
  { requiredKeys: [] },
);
const tracks = fc.record({ path: fc.constantFrom('a.vtt', 'subtitles/en.vtt'), label: words, language: words });

export const operations = fc.oneof(
  { weight: 5, arbitrary: itemOperations },
  { weight: 2, arbitrary: calls('cutRange', { last: [LENGTH] }, ranges) },
  { weight: 2, arbitrary: calls('setFacts', {}, facts) },
  calls('restoreRange', { last: [LENGTH] }, ranges),
  calls(
    'moveCutEdge',
    { pick: (cast) => edit.cutsOf(cast, LENGTH), last: [LENGTH] },
    fc.constantFrom('from', 'to'),
    times,
  ),
  calls('setPosterTime', {}, fc.option(times, { nil: undefined })),
  calls('addCaptions', {}, tracks),
  calls('removeCaptions', { pick: ({ captions }) => captions.map(({ path }) => path) }),
  calls('addVideo', {}, fc.constant('other.mp4')),
);

/** The result, or the same document if the operation is refused. */
export function tried(operation, cast) {
  try {
    return operation(cast);
  } catch (error) {
    if (error instanceof edit.EditError) return cast;
    throw error;
  }
}

/** What a viewer gets. */
export function programmeOf(cast) {
  const { timeline, chapters, slides } = planProgramme(cast, { length: LENGTH });
  return {
    kept: timeline.segments.map(({ from, to }) => `${from}-${to}`),
    chapters: chapters.map(({ item, start }) => `${item.title} ${start}`),
    slides: slides.map(({ item, start }) => `${item.image} ${start}`),
  };
}
