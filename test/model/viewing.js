// One seeded viewing: a viewer and a network do what the plan says, the faults stop, and the lecture is played to its end.
import assert from 'node:assert/strict';
import { openLecture } from './lecture.js';
import { planRoughViewing, planViewing } from './plan.js';
import { Witness } from './witness.js';

const FAULT_WARNINGS = ['video-failed'];
const FAULTS = ['hang', 'lose', 'trickle', 'reset', 503, 429];

function actionsOn({ browser, clock, network, session, video }, witness, plays) {
  const fault = (kind) => (name, seconds) => {
    network.faults.set(name, kind);
    clock.after(seconds, () => network.faults.delete(name));
    witness.noteFault(kind, seconds);
  };
  return {
    play: () => plays.push(session.play().catch(({ name }) => name)),
    pause: () => session.pause(),
    seek(time) {
      witness.allowJump();
      session.seek(time);
    },
    rate: (rate) => (session.surface.rate = rate),
    // The system's controls act on the video itself, which they offer once it has a source.
    headset: () => session.readyState && (video.paused ? video.play().catch(() => {}) : video.pause()),
    hide(seconds) {
      browser.setHidden(true);
      clock.after(seconds, () => browser.setHidden(false));
    },
    holdUp: (seconds) => clock.holdUp(seconds),
    ...Object.fromEntries(FAULTS.map((kind) => [kind, fault(kind)])),
    expire: () => network.signature++,
    quirk: (quirk) => (network.quirk = quirk),
  };
}

async function view(plan, lecture) {
  const { browser, clock, network, session, state, until } = lecture;
  Object.assign(network, { latency: plan.latency, speed: plan.speed });
  const witness = new Witness(lecture, plan);
  const plays = [];
  const actions = actionsOn(lecture, witness, plays);
  const perform = async (delay, action) => {
    let isDone = false;
    clock.after(delay, () => {
      witness.restartWaits();
      action();
      isDone = true;
    });
    await until(() => isDone);
  };
  for (const [delay, name, ...details] of plan.actions) await perform(delay, () => actions[name](...details));

  // The events of the last action are still to come.
  await clock.run(0.01);
  await until(() => !network.faults.size && !browser.hidden);
  // The browser may have paused a video that failed.
  for (let presses = 0; state.play !== 'ended'; presses++) {
    assert.ok(presses < 3, 'It does not play to its end.');
    await perform(0, () => state.play === 'ended' || actions.play());
    await until(() => session.paused);
  }
  await clock.run(0.5);
  const hadFaults = plan.actions.some(([, name]) => FAULTS.includes(name) || name === 'expire');
  await checkTheEnd(plan, lecture, hadFaults);
  if (!plan.actions.some(([, name]) => name === 'seek')) assert.equal(session.watched.share, 1);

  let settled;
  Promise.all(plays).then((outcomes) => (settled = outcomes));
  await until(() => settled, 0.1);
  const reasons = [undefined, 'AbortError'];
  for (const outcome of settled) assert.ok(reasons.includes(outcome), `play() was rejected with ${outcome}.`);
}

async function checkTheEnd({ keep, fps }, { browser, clock, session, state, until }, hadFaults) {
  const lastFrame = (Math.ceil(keep.at(-1)[1] * fps - 0.002 * fps - 1e-6) - 1) / fps;
  const boxes = () => [session.surface.box, ...(session.screen.isChosen ? [session.screen.box] : [])];
  // A seek may fall short by a few frames.
  const slack = 1 / fps + (browser.ways.seekFallsShort ?? 0) + 1e-6;
  const isAtRest = (box) => !box.video.videoWidth || Math.abs(browser.frameIn(box) - lastFrame) <= slack;
  await until(() => !session.screen.isBehind, 35);
  const lastFramesShow = () => boxes().every(isAtRest);
  await until(lastFramesShow, 5);
  const noTimerRuns = () => clock.pendingTasks === 0;
  await until(noTimerRuns, 35);
  assert.equal(state.play, 'ended');
  const unexpected = session.warnings.filter(({ code }) => !(hadFaults && FAULT_WARNINGS.includes(code)));
  assert.deepEqual(unexpected, []);
}

/** Rejects with the seed, the plan and the moment if a promise is broken. `playback` is from `loadPlayback`. */
export async function simulate(seed, { playback, isRough } = {}) {
  const plan = isRough ? planRoughViewing(seed) : planViewing(seed);
  const lecture = openLecture({ ...plan, playback });
  try {
    await view(plan, lecture);
  } catch (cause) {
    const moment = `${lecture.clock.now().toFixed(3)} s`;
    throw new Error(
      `Seed ${seed}${isRough ? ' (rough)' : ''}, ${plan.engine}, after ${moment}: ${cause.message}\n${JSON.stringify(plan)}`,
      {
        cause,
      },
    );
  }
}
