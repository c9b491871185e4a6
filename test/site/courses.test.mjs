// How lectures are gathered into courses and under speakers, and where a viewer is offered to go on.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { groupsOf } from '../../dist/lib/cli/site/catalogue/groups.js';
import { coursesOf, excerptsOf } from '../../dist/lib/cli/site/courses.js';
import { speakersOf } from '../../dist/lib/cli/site/speakers.js';
import { wordingIn } from '../../dist/lib/cli/site/words/index.js';
import { nextSteps } from '../../dist/lib/site/page/next-steps.js';

const summary = (title, facts) => ({ path: title, title, duration: 60, category: 'Tides', ...facts });
const titles = ({ lectures }) => lectures.map(({ title }) => title);
const pageOf = (category) => coursesOf([summary('a', { category })])[0].page;

describe('a course', () => {
  it('goes by date, then by title with numbers read as numbers, and has its undated lectures last', () => {
    const on = (day) => ({ creation: `${day}T00:00:00` });
    const lectures = [summary('Week 10'), summary('Week 9'), summary('A', on('2026-01-05'))];
    lectures.push(summary('Z 10', on('2025-12-01')), summary('Z 2', on('2025-12-01')), summary('B', { category: '' }));
    assert.deepEqual(coursesOf(lectures).map(titles), [['Z 2', 'Z 10', 'A', 'Week 9', 'Week 10']]);
  });

  it('is one however its name is spelt, and has the fullest spelling', () => {
    const lectures = ['economie  1', 'ÉCONOMIE 1', 'Économie 1', 'Economie 11'].map((category) =>
      summary(category, { category }),
    );
    const courses = coursesOf(lectures).map(({ name, page, lectures }) => [name, page, lectures.length]);
    assert.deepEqual(courses, [
      ['Économie 1', 'course-economie-1.html', 3],
      ['Economie 11', 'course-economie-11.html', 1],
    ]);
  });

  it('has an address of its own that any disk can hold', () => {
    const long = '海'.repeat(200);
    const pages = ['C', 'C++', 'C#', '../x', '?', '!', 'a/b', 'a b', long, `${long}2`, 'الفيزياء'].map(pageOf);
    assert.equal(new Set(pages).size, pages.length);
    for (const page of pages) {
      assert.match(page, /^course[\p{L}\p{N}-]*\.html$/u);
      assert.ok(Buffer.byteLength(page) < 240);
    }
  });

  it("is shown on a lecture's page only around that lecture, when it is very long", () => {
    const excerpts = excerptsOf(coursesOf(Array.from({ length: 100 }, (_, at) => summary(String(at)))));
    const ends = (path) => [
      titles(excerpts.get(path))[0],
      titles(excerpts.get(path)).at(-1),
      excerpts.get(path).offset,
    ];
    assert.deepEqual(['0', '50', '99'].map(ends), [
      ['0', '29', 0],
      ['35', '64', 35],
      ['70', '99', 70],
    ]);
  });
});

describe('speakers', () => {
  it('are told apart where each part can be a whole name', () => {
    for (const [text, names] of Object.entries({
      'Speaker A, Speaker B': ['Speaker A', 'Speaker B'],
      'Speaker A,Speaker B, and Speaker C': ['Speaker A', 'Speaker B', 'Speaker C'],
      'Speaker A & Speaker B': ['Speaker A', 'Speaker B'],
      'Speaker A, PhD, Speaker B,': ['Speaker A, PhD', 'Speaker B'],
      'Surname, A.; Other, B.': ['Surname, A.', 'Other, B.'],
      'Surname, A., Other, B. C.': ['Surname, A.', 'Other, B. C.'],
      'Surname, Given and Other, Given': ['Surname, Given', 'Other, Given'],
      'Speaker A, University of the Coast': ['Speaker A, University of the Coast'],
      'One, Two, Three': ['One', 'Two', 'Three'],
      '山田太郎、山田 花子': ['山田太郎', '山田 花子'],
    })) {
      assert.deepEqual(speakersOf(text), names);
    }
    for (const name of ['Surname, Given', 'Speaker A, Jr.', 'Research and Teaching'])
      assert.deepEqual(speakersOf(name), [name]);
  });

  it('are one with and without accents, and each earlier anchor still leads to them', () => {
    const speakers = ['Conferencier A', 'Conférencier A, Speaker B', '山田 太郎', '山田太郎'];
    const lectures = speakers.map((speaker, at) => summary(String(at), { speaker }));
    const groups = groupsOf({ lectures, courses: [], wording: wordingIn() }, 'speaker');
    assert.deepEqual(
      groups.map((group) => [group.name, titles(group), [group.id, ...group.otherIds]]),
      [
        ['Conférencier A', ['0', '1'], ['by-conférencier-a', 'by-conferencier-a', 'by-conférencier-a,-speaker-b']],
        ['Speaker B', ['1'], ['by-speaker-b']],
        ['山田 太郎', ['2', '3'], ['by-山田-太郎', 'by-山田太郎']],
      ],
    );
  });
});

describe('the offer to go on', () => {
  const half = (visitedAt) => ({ share: 0.5, isWatched: false, isOver: false, visitedAt });
  const whole = (visitedAt) => ({ share: 1, isWatched: true, isOver: true, visitedAt });
  const course = (name, ...progresses) =>
    progresses.map((progress, at) => ({ course: name, number: at + 1, progress }));
  const offered = (...lectures) =>
    nextSteps(lectures.flat().reverse()).map(({ course = '', number }) => course + number);

  it('is the lecture that was left half way, or else the next that is still to watch', () => {
    assert.deepEqual(offered(course('a', whole(1), half(2), undefined)), ['a2']);
    assert.deepEqual(offered(course('a', half(1), whole(3), whole(2), undefined, undefined)), ['a4']);
    assert.deepEqual(offered(course('a', { ...half(1), isOver: true }, undefined)), ['a2']);
    assert.deepEqual(offered(course('a', { ...whole(2), isOver: false }, undefined)), ['a1']);
    assert.deepEqual(offered(course('a', whole(1), undefined, undefined, whole(2))), ['a2']);
  });

  it('has the latest first, and nothing of a course that is finished or not begun', () => {
    const alone = [half(5), whole(9)].map((progress) => ({ number: 0, progress }));
    const courses = [
      course('a', half(1)),
      course('b', half(7), half(2)),
      course('c', whole(8)),
      course('d', undefined),
    ];
    assert.deepEqual(offered(alone, ...courses), ['b1', '0', 'a1']);
  });

  it('is the furthest lecture where the records are too old to say which was last', () => {
    assert.deepEqual(offered(course('a', half(0), half(0), undefined)), ['a2']);
  });
});
