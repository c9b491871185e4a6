import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { chaptersOf } from '../../dist/lib/cli/create/chapters.js';

const framesAt = (times) => times.map((time) => ({ time, frame: {}, isBuild: false }));
const every = (seconds, count) => Array.from({ length: count }, (_, index) => index * seconds);
const startsOf = (chapters) => [...chapters.keys()].map(({ time }) => time).sort((a, b) => a - b);
const shortestOf = (starts, length) => Math.min(...starts.map((time, index) => (starts[index + 1] ?? length) - time));

describe('chapters without titles', () => {
  it('are a few in a demonstration of three minutes with 33 stills', () => {
    const starts = startsOf(chaptersOf(framesAt(every(5.4, 33)), 180));
    assert.ok(starts.length >= 2 && starts.length <= 4, String(starts));
    assert.ok(shortestOf(starts, 180) >= 45);
  });

  it('last at least three minutes in a lecture of 90 with 150 slides', () => {
    const starts = startsOf(chaptersOf(framesAt(every(36, 150)), 5400));
    assert.ok(starts.length >= 15, String(starts));
    assert.ok(shortestOf(starts, 5400) >= 180);
  });

  it('begin with the first slide, and with those that stay longest', () => {
    assert.deepEqual(startsOf(chaptersOf(framesAt([2, 50, 55, 60, 150, 160, 290]), 300)), [2, 60, 160]);
  });

  it('begin with no slide that comes back or only adds a bullet', () => {
    const [first, second] = framesAt([0, 300]);
    const showings = [first, { time: 100, frame: {}, isBuild: true }, second, { ...first, time: 400 }];
    assert.deepEqual(startsOf(chaptersOf(showings, 600)), [0, 300]);
  });

  it('are as few for a PDF that is only pictures', () => {
    const showings = every(10, 18).map((time, index) => ({ time, page: index + 1, isSure: true }));
    const deck = { outline: [], pages: showings.map(({ page }) => ({ number: page })) };
    assert.ok(shortestOf(startsOf(chaptersOf(showings, 180, deck)), 180) >= 45);
  });
});
