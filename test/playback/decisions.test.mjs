// Tables of cases for the decisions that are functions of plain values.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { mayShow, nextStep, seekTarget } from '../../dist/lib/playback/cuts/decide.js';
import { judgeArrival } from '../../dist/lib/playback/cuts/landing.js';
import { CHROMIUM, FIREFOX, IOS, SAFARI } from '../../dist/lib/playback/engines/engine.js';
import { isOutOfPlace, nextFollowerStep } from '../../dist/lib/playback/screen/decide.js';
import { shouldPlayVideo } from '../../dist/lib/playback/transport-rules.js';

/** Numbers to the millisecond, and no field that is undefined. */
const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'number' ? Number(each.toFixed(3)) : each)));

/** Each row is `[promise, how things differ from the usual, decision]`. */
function table(name, decide, usual, rows) {
  describe(name, () => {
    for (const [promise, change, expected] of rows) {
      it(promise, () => assert.deepEqual(plain(decide({ ...usual, ...change })), expected));
    }
  });
}

const at = (time) => ({ time, playhead: time });
/** A video that plays in the middle of a segment from 10 to 20 s, between two cuts. */
const PLAYING = {
  ...{ engine: CHROMIUM, phase: 'settled', from: 10, to: 20, followsACut: true, precedesACut: true, ...at(15) },
  ...{ duration: 60, fileEnd: 60, rate: 1, hasData: true, hasPicture: true, framesAreReported: true },
};
const later = (action, delay) => ({ later: { action, delay } });

table('the cutter', nextStep, PLAYING, [
  ['sets no timer far from an edge', {}, { mute: false }],
  [
    'goes by the clock when no frames are reported',
    { framesAreReported: false },
    { mute: false, ...later('assume-frame', 0.04) },
  ],
  ['covers, mutes and then leaves at an edge', at(19.8), { hold: true, muteIn: 0.135, ...later('leave', 0.18) }],
  ['counts that in real time', { ...at(19.5), rate: 2 }, { hold: true, muteIn: 0.195, ...later('leave', 0.24) }],
  [
    'plays up to the edge under a cover that knows each frame',
    { ...at(19.8), covered: true },
    { hold: true, muteIn: 0.135, ...later('leave', 0.2) },
  ],
  [
    'leaves early where the cover does not',
    { ...at(19.8), covered: true, engine: SAFARI },
    { hold: true, muteIn: 0.135, ...later('leave', 0.18) },
  ],
  ['leaves earlier still in picture-in-picture', { ...at(19.96), inPictureInPicture: true }, { leave: true }],
  ['leaves at once when it has been held up past the edge', at(20.5), { leave: true }],
  ['lets a video play to the end of its file', { ...at(19.99), precedesACut: false }, { mute: false }],
  [
    'keeps the cover up while paused near a cut',
    { ...at(19.9), paused: true },
    { mute: false, hold: true, ...later('repaint', 0.2) },
  ],
  ['lifts it when paused elsewhere', { paused: true, covered: true }, { mute: false, ...later('uncover', 0.2) }],
  ['keeps the sound off while a landing is in a cut', { phase: 'landing', ...at(9.9) }, { mute: true }],
  [
    'turns it on before the landing’s frame, until the next edge',
    { phase: 'landing', ...at(10) },
    { mute: false, muteIn: 9.935 },
  ],
  [
    'ends Chromium’s wait before a gap',
    { hasData: false, usesMediaSource: true },
    { mute: false, ...later('nudge', 0.3) },
  ],
  ['leaves another engine’s wait alone', { hasData: false, usesMediaSource: true, engine: FIREFOX }, { mute: false }],
]);

table('the cover', (now) => mayShow(now, now.frame), PLAYING, [
  ['shows the last kept frame', { ...at(19.99), frame: 19.96 }, true],
  ['hides the first cut one', { ...at(19.99), frame: 20 }, false],
  ['hides a frame that began in the cut before', { ...at(10.01), frame: 9.99 }, false],
  ['shows such a frame if it stands still for long', { ...at(10.2), frame: 8 }, true],
  ['goes by the clock when a frame’s time is 0', { ...at(19.99), frame: 0 }, false],
  ['hides a cut frame that a pause has left up', { ...at(19.998), paused: true, presentedFrame: 20 }, false],
  ['goes by the clock when it has no time', at(19.9), true],
]);

table('a seek’s target', (now) => seekTarget(now, now.wanted), PLAYING, [
  ['is just inside the frame that is asked for', { wanted: 10 }, 10.001],
  ['passes over the first frame where that might be cut', { wanted: 10, engine: FIREFOX }, 10.044],
  ['stays before the edge', { wanted: 20 }, 19.998],
  [
    'stays before the end of a stream that is still a little short',
    { wanted: 20, duration: 19.9, usesMediaSource: true },
    19.898,
  ],
  ['stays before the end of a file that is a little short', { wanted: 20, duration: 19.9, fileEnd: 20 }, 19.898],
  ['is not held back by a file’s duration that is still growing', { wanted: 19, duration: 18.9, fileEnd: 21 }, 19.001],
]);

const ARRIVAL = { target: 10.001, cutEnd: 10, time: 10.001, rate: 1, paused: true, hasPicture: true, steps: 0 };
table('a landing', judgeArrival, ARRIVAL, [
  ['ends on a kept frame', { reportedFrame: 10 }, 'landed'],
  ['waits for a frame to be reported', {}, 'wait'],
  ['steps past a frame that began in the cut', { reportedFrame: 9.98 }, 10.023],
  ['lets a video that plays bring the next frame', { reportedFrame: 9.98, paused: false }, 'wait'],
  ['does not believe a timestamp of 0', { reportedFrame: 10, heldFrame: 0 }, 'landed'],
  ['steps clear of the cut when no frame time is true', { reportedFrame: 0, heldFrame: 0, timedOut: true }, 10.101],
  ['takes one step when no frame is reported', { timedOut: true }, 10.044],
  ['takes no more than three', { reportedFrame: 9.98, steps: 3 }, 'landed'],
  ['needs no frame for sound alone', { hasPicture: false }, 'landed'],
  ['tries once more when the video is somewhere else', { time: 0 }, 10.001],
  ['then gives up', { time: 0, steps: 1 }, 'missed'],
]);

table('the transport', shouldPlayVideo, { engine: CHROMIUM, play: 'waiting', readiness: 'ready', held: false }, [
  ['plays a video that is ready', {}, true],
  ['leaves a paused one', { play: 'paused' }, false],
  ['waits for the metadata', { readiness: 'attaching' }, false],
  ['does not on iOS, where the gesture would be lost', { readiness: 'attaching', engine: IOS }, true],
  ['waits for a second picture', { held: true }, false],
  ['does not restart a video that has run out', { readiness: 'run-out', engine: IOS }, false],
]);

const CAMERA = { paused: false, arriving: false, advancing: true, rate: 1 };
const FOLLOWING = {
  ...{ engine: CHROMIUM, phase: { name: 'following' }, camera: CAMERA, wanted: 30, destination: 30, end: 60 },
  ...{ inSameSegment: true, lead: 0, settled: true, hasData: true, paused: false },
};

table('the follower', nextFollowerStep, FOLLOWING, [
  ['plays at the camera’s speed when in step', {}, { holdCamera: false, video: 'in-step', rate: 1 }],
  ['makes up a lag by its speed', { lead: -0.05 }, { holdCamera: false, video: 'in-step', rate: 1.2 }],
  ['bears a small lag in Safari', { lead: -0.05, engine: SAFARI }, { holdCamera: false, video: 'in-step', rate: 1 }],
  [
    'seeks ahead of a larger one there',
    { lead: -0.2, engine: SAFARI },
    { holdCamera: false, rate: 1, seekAhead: 30.4 },
  ],
  ['and then waits for the camera', { lead: 0.3, engine: SAFARI }, { holdCamera: false, video: 'pause', rate: 1 }],
  ['holds the camera while it lacks data', { hasData: false }, { holdCamera: true, video: 'play' }],
  ['stops when the camera does', { camera: { ...CAMERA, advancing: false } }, { holdCamera: false, video: 'pause' }],
]);

table('the follower’s place', isOutOfPlace, FOLLOWING, [
  ['is right despite a drift', { destination: 30.3 }, false],
  ['is wrong after a jump', { destination: 31 }, true],
  ['is exact while paused', { destination: 30.02, camera: { ...CAMERA, paused: true } }, true],
]);
