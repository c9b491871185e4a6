// The launch page's logic, between scorm-again and a model of the framed page.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { beginningAt, completeAtOf } from '../../dist/lib/embed/scorm/address.js';
import { Lms } from '../../dist/lib/embed/scorm/lms.js';
import { faultText, progressText } from '../../dist/lib/embed/scorm/notices.js';
import { PlayerFollower } from '../../dist/lib/embed/scorm/player-follower.js';
import { Sitting } from '../../dist/lib/embed/scorm/sitting.js';
import { readSuspendData } from '../../dist/lib/embed/scorm/suspend-data.js';
import { ModelClock } from '../model/clock.js';
import { Course } from './run-time.mjs';

/** Opens the package. `position` is where the framed page begins by itself. */
function visit(course, { mode, api = course.launch(mode), duration = 100, position = 0, completeAt = 0.9 } = {}) {
  const clock = new ModelClock();
  const onChange = () => {};
  const events = new Set(['ready']);
  const played = [];
  let isLoaded = false;
  const say = (message) => follower.receive(JSON.stringify({ context: 'player.js', ...message }));
  const fire = (event, value) => events.has(event) && say({ event, value });
  function post(text) {
    const { method, value, listener } = JSON.parse(text);
    const answers = { getDuration: isLoaded ? duration : NaN, getCurrentTime: position, getPlayed: played };
    if (method === 'addEventListener') events.add(value);
    else if (method === 'setCurrentTime') position = value;
    else say({ event: method, listener, value: answers[method] ?? assert.fail(method) });
  }
  const sitting = new Sitting({ lms: new Lms(api), clock, completeAt, onChange });
  const follower = new PlayerFollower({ sitting, clock, post, onChange });
  const page = {
    clock,
    sitting,
    follower,
    position: () => position,
    progress: () => progressText(sitting.standing),
    fault: () => faultText(sitting.standing, follower.isOverdue),
    ready: () => page.load().greet(),
    load: () => ((isLoaded = true), page),
    greet: () => (fire('ready'), page),
    seek: (seconds) => (fire('timeupdate', { seconds: (position = seconds), duration }), page),
    play: (from, to) => (played.push([from, to]), page.seek(to)),
    pause: () => (fire('pause'), page),
    close: () => sitting.finish(),
  };
  return page;
}

const statusOf = ({ cmi }) => cmi.core.lesson_status;
const rangesOf = ({ cmi }) => readSuspendData(cmi.suspend_data).ranges;

test('two sittings add up, and the lecture is completed at 90%', async () => {
  const course = new Course();
  const first = visit(course).ready().play(0, 50.7);
  await first.clock.run(61);
  first.close();
  const { lesson_status, lesson_location, session_time, exit } = course.cmi.core;
  assert.deepEqual([lesson_status, lesson_location, session_time, exit], ['incomplete', '50', '00:01:01', 'suspend']);

  const second = visit(course).ready();
  assert.equal(second.position(), 50);
  second.play(50, 89.9).pause();
  assert.equal(statusOf(course), 'incomplete');
  assert.equal(second.progress(), 'You have watched 89%. The lecture is completed at 90%.');
  second.play(89.9, 90);
  assert.equal(statusOf(course), 'completed');
  assert.equal(second.progress(), 'You have completed this lecture.');
  assert.deepEqual(course.errors, []);
});

test('neither the end, nor one part played many times, completes it', () => {
  const course = new Course();
  const page = visit(course).ready().play(0, 40).play(0, 40).play(0, 40);
  assert.equal(page.sitting.standing.skippedAt, undefined);
  page.seek(10);
  assert.equal(page.sitting.standing.skippedAt, undefined);
  page.seek(100).pause();
  assert.equal(page.sitting.standing.skippedAt, 40);
  page.close();
  assert.deepEqual([statusOf(course), rangesOf(course)], ['incomplete', [[0, 40]]]);
  assert.equal(visit(course, { position: 100 }).ready().position(), 0);
});

test('a killed tab loses at most 15 s, and one that stands still commits nothing', async () => {
  const course = new Course();
  const page = visit(course).ready();
  assert.deepEqual([statusOf(course), course.cmi.core.exit], ['incomplete', 'suspend']);
  for (let second = 1; second <= 50; second++) {
    await page.play(0, second).clock.run(1);
    if (second > 15) assert.ok(rangesOf(course)[0][1] >= second - 15);
  }
  page.pause();
  assert.deepEqual([rangesOf(course), course.commits.length], [[[0, 50]], 5]);
  await page.clock.run(60);
  assert.equal(course.commits.length, 5);
});

for (const lesson_status of ['completed', 'passed']) {
  test(`"${lesson_status}" stands, whatever else is stored or watched`, () => {
    for (const suspend_data of ['', 'damaged', '1:zz:0-a.']) {
      const course = new Course({ core: { lesson_status }, suspend_data });
      visit(course).ready().play(0, 5).pause().play(5, 100).close();
      assert.deepEqual([...new Set(course.commits.map(({ core }) => core.lesson_status))], [lesson_status]);
    }
  });
}

test('a completion that the LMS has lost is made good at the next launch', () => {
  const course = new Course();
  visit(course).ready().play(0, 95).close();
  course.cmi.core.lesson_status = 'incomplete';
  visit(course).ready();
  assert.equal(statusOf(course), 'completed');
});

test('after a change to the edit, the student begins anew', () => {
  const course = new Course();
  visit(course).ready().play(0, 80).close();
  assert.equal(visit(course, { duration: 100.2 }).ready().position(), 80);
  const page = visit(course, { duration: 85, position: 80 }).ready();
  assert.equal(page.position(), 0);
  page.close();
  assert.deepEqual([statusOf(course), rangesOf(course)], ['incomplete', []]);
});

test("damaged values, and another student's place in the browser, count for nothing", () => {
  const course = new Course({ core: { lesson_location: '-1e9' }, suspend_data: '1:rs:0-zzzz.' });
  const page = visit(course, { position: 70 }).ready();
  assert.equal(page.position(), 0);
  page.close();
  assert.deepEqual([statusOf(course), course.cmi.core.lesson_location, rangesOf(course)], ['incomplete', '0', []]);
});

test('review and browse modes record nothing', () => {
  const reviewed = new Course();
  visit(reviewed).ready().play(0, 30).close();
  const page = visit(reviewed, { mode: 'review' }).ready();
  assert.equal(page.position(), 30);
  assert.match(page.play(30, 100).pause().progress(), /not recorded/);
  page.close();
  assert.deepEqual([statusOf(reviewed), rangesOf(reviewed)], ['incomplete', [[0, 30]]]);

  const browsed = new Course();
  visit(browsed, { mode: 'browse' }).ready().play(0, 100).close();
  assert.deepEqual([statusOf(browsed), browsed.cmi.suspend_data], ['browsed', '']);
  visit(browsed).close();
  assert.equal(statusOf(browsed), 'incomplete');
});

test('a page that does not answer is reported, and the record stays as it was', async () => {
  const course = new Course();
  visit(course).ready().play(0, 30).close();
  const page = visit(course);
  for (const data of [undefined, 'null', '{', {}, '{"event":"ready"}']) page.follower.receive(data);
  await page.clock.run(29);
  assert.equal(page.fault(), '');
  await page.clock.run(2);
  assert.match(page.fault(), /has not answered/);
  page.close();
  assert.deepEqual([statusOf(course), course.cmi.core.lesson_location], ['incomplete', '30']);
  assert.deepEqual(rangesOf(course), [[0, 30]]);

  const late = visit(course);
  await late.clock.run(31);
  assert.equal(late.ready().fault(), '');
});

test('a player that is ready before it knows its length is followed once it plays', () => {
  const course = new Course();
  visit(course).ready().play(0, 50).close();
  const page = visit(course).greet().load().play(0, 0.2);
  assert.equal(page.position(), 50);
  page.play(50, 90);
  assert.equal(statusOf(course), 'completed');
});

test('a commit that fails is reported and tried again', async () => {
  const course = new Course();
  const page = visit(course).ready();
  course.isOnline = false;
  await page.play(0, 95).clock.run(20);
  assert.match(page.fault(), /could not be saved/);
  course.isOnline = true;
  await page.clock.run(15);
  assert.deepEqual([statusOf(course), page.fault()], ['completed', '']);
});

test('an LMS that gives no status is not written to, and the student is told', () => {
  const course = new Course({ core: { lesson_status: 'completed' } });
  const api = Object.assign(course.launch(), { LMSInitialize: () => assert.fail('The session has expired.') });
  const page = visit(course, { api }).ready().play(0, 10).pause();
  assert.match(page.fault(), /does not answer/);
  page.close();
  assert.deepEqual(course.commits, []);
});

test('a launch page that is loaded again goes on with an LMS that is already initialized', () => {
  const course = new Course();
  const api = course.launch();
  visit(course, { api }).ready().play(0, 50).pause();
  visit(course, { api }).ready().play(50, 90);
  assert.equal(statusOf(course), 'completed');
});

test('complete-at comes from the address, and 1 can be reached', () => {
  const shares = ['', '0.5', '1', '-1', '90', 'x'].map((text) => completeAtOf(new URL(`x:/?complete-at=${text}`)));
  assert.deepEqual(shares, [0.9, 0.5, 1, 0.9, 0.9, 0.9]);
  const course = new Course();
  const page = visit(course, { completeAt: 1 }).ready().play(0.04, 99);
  assert.equal(statusOf(course), 'incomplete');
  page.play(99, 99.96);
  assert.equal(statusOf(course), 'completed');
});

test('the frame begins at the place, and a signed query stays as it is', () => {
  const at = (address) => beginningAt(new URL(address, 'https://a.example'), 30).href.replace('https://a.example', '');
  assert.equal(at('/embed.html?sig=a%20b~#t=5'), '/embed.html?sig=a%20b~#t=30');
  assert.equal(at('/metacast-player.html?src=a.xml&start=5'), '/metacast-player.html?src=a.xml&start=30#t=30');
  assert.equal(at('/metacast-player.html?src=a.xml&poster=a.png'), '/metacast-player.html?src=a.xml&start=30#t=30');
});
