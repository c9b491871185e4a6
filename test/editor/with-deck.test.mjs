// What a deck that is given later does to a document, and which files of a dropped folder are the lecture's.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { withoutExports } from '../../dist/lib/editor/files/dropped.js';
import { Folder } from '../../dist/lib/editor/files/folder.js';
import { recordingsOf } from '../../dist/lib/editor/jobs/recordings.js';
import { withDeck } from '../../dist/lib/editor/jobs/with-deck.js';
import * as edit from '../../dist/lib/format/edit/index.js';

const page = (time, title) => ({ time, hidden: !title, title, image: `new/${time}.png`, text: `words ${time}` });
const DECK = {
  items: [page(0, 'Sea'), page(30), page(60, 'Moon'), page(120, 'Sun')],
  isScreenCapture: true,
  title: 'Tides',
  author: 'Ann',
  video: 'my_talk.mp4',
};

/** A new lecture with a slide at each of these times, and chapters as `[time, title]`. */
function lectureWith(slides, chapters) {
  const cast = slides.reduce((next, time) => edit.placeSlide(next, time, 'old.jpg'), edit.newDocument('my_talk.mp4'));
  return chapters.reduce((next, [time, title]) => edit.addChapter(next, time, title), cast);
}
const chaptersAfter = (cast) => edit.chaptersOf(withDeck(cast, DECK)).map(({ time, title }) => `${time} ${title}`);
const video = (filename, more) => ({ filename, original: false, edited: false, publishIds: [], ...more });

describe('a deck', () => {
  it('replaces the slides, marks the video and names the lecture, and keeps the cuts', () => {
    const before = edit.cutRange(lectureWith([0, 45, 60], []), { from: 45, to: 60 }, 200);
    const after = withDeck(before, DECK);
    assert.deepEqual(
      edit.slidesOf(after).map(({ image, text }) => [image, text]),
      DECK.items.map(({ image, text }) => [image, text]),
    );
    assert.deepEqual(edit.cutsOf(after), [{ from: 45, to: 60 }]);
    const { type, videos, title, speaker } = after;
    assert.deepEqual([type, videos[0].screenCapture, title, speaker], ['webinar', true, 'Tides', 'Ann']);
    assert.ok(!('screenCapture' in withDeck(after, { ...DECK, isScreenCapture: false }).videos[0]));
  });

  it('leaves the title, the speaker and the marks of two pictures as the lecturer has them', () => {
    const videos = [video('camera.mp4'), video('screen.mp4', { screenCapture: true })];
    const after = withDeck({ ...lectureWith([], []), videos, title: 'Week 3', speaker: 'Bo' }, DECK);
    assert.deepEqual([after.videos, after.title, after.speaker], [videos, 'Week 3', 'Bo']);
  });

  it('replaces the untitled chapters of slides, and adds none to a whole list', () => {
    assert.deepEqual(chaptersAfter(lectureWith([0, 45], [[0], [45], [62, 'Mine'], [90]])), [
      '0 Sea',
      '62 Mine',
      '90 undefined',
      '120 Sun',
    ]);
    const list = [
      [0, 'One'],
      [90, 'Two'],
    ];
    assert.deepEqual(chaptersAfter(lectureWith([0], list)), ['0 One', '90 Two']);
  });

  it('is matched to the whole recording that is in the folder, and to its screen capture', () => {
    const folder = new Folder('http://127.0.0.1/files/talk.xml', undefined, ['a b.mp4', 'cut.mp4', 'a.avi', 's.mp4']);
    const capture = video('s.mp4', { screenCapture: true });
    for (const [videos, expected] of [
      [[video('cut.mp4', { edited: true }), video('gone.mp4'), video('a b.mp4')], { video: 'a b.mp4' }],
      [[capture, video('a b.mp4'), video('a.avi', { original: true })], { video: 'a.avi', screen: 's.mp4' }],
      [[capture], { video: 's.mp4' }],
      [[video('cut.mp4', { edited: true })], undefined],
    ]) {
      assert.deepEqual(recordingsOf({ videos }, folder), expected);
    }
  });
});

describe('a dropped folder', () => {
  const kept = (paths) => withoutExports(paths.map((path) => ({ path }))).map(({ path }) => path);
  const within = (folder, ...names) => names.map((name) => `${folder}/${name}`);
  const exported = within('a/out', 'metacast-player.js', 'embed.html', 'talk.xml', 'images/1.png');

  it('leaves out an export or a site below its lecture', () => {
    const own = within('a', 'talk.mp4', 'outline/1.png');
    const site = within('a/b/site', 'metacast-player.js', 'metacast-site/page.js', 'talk/talk.mp4');
    assert.deepEqual(kept([...own, ...exported, ...site]), own);
  });

  it('keeps an export that is all there is to open', () => assert.deepEqual(kept(exported), exported));
});
