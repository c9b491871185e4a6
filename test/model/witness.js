// Watches a viewing from outside, and throws as soon as a promise to the viewer is broken.
import { REFRESH } from './clock.js';

/** Seconds of cut sound that may be heard at an edge, besides any time for which the page was held up. */
const CUT_SOUND = 0.04;
/** Seconds within which anything must come right, when neither the viewer nor a fault has done anything meanwhile. */
const PATIENCE = 5;
/** Seconds after which a request that is never answered has been made again. */
const LOST_FOR = 16;
/** Seconds of standstill within which the viewer is told, or the lecture goes on without its screen capture. */
const TOLD_WITHIN = 6.5;
/** The same as `PATIENCE` for what takes no download. */
const SHORT_PATIENCE = 1.5;
/** Seconds of real time by which a picture may be behind the position while it plays. */
const PICTURE_LAG = 0.5;

export class Witness {
  #lecture;
  #plan;
  /** For each thing that is amiss, the seconds for which it has been. */
  #amiss = new Map();
  #position = 0;
  #positionAtRefresh = 0;
  #cutSound = { seconds: 0, heldUpBefore: 0 };
  #heldUpLately = [];
  #heardAt = 0;
  #lostUntil = 0;

  constructor(lecture, plan) {
    const { browser, clock, session, video } = (this.#lecture = lecture);
    this.#plan = plan;
    browser.onRefresh = () => this.#onRefresh();
    clock.afterTask = () => this.#checkClock();
    video.onSound = (...sound) => this.#onSound(...sound);
    session.events.addEventListener('seeking', () => this.allowJump());
  }

  /** The viewer has done something, so all waits begin again. */
  restartWaits() {
    this.#amiss.clear();
  }

  noteFault(kind, seconds) {
    if (kind === 'lose') this.#lostUntil = this.#lecture.clock.now() + seconds + LOST_FOR;
  }

  allowJump() {
    this.#position = -Infinity;
  }

  /** The boxes of the camera and of the screen capture, as far as they have a picture to show. */
  get #pictures() {
    const { session } = this.#lecture;
    return { ...(session.surface.hasPicture && { camera: session.surface.box }), ...this.#capture };
  }

  get #capture() {
    const { screen } = this.#lecture.session;
    return screen.isChosen ? { capture: screen.box } : {};
  }

  #isKept(time) {
    return this.#plan.keep.some(([from, to]) => time >= from - 0.001 && time < to);
  }

  #checkClock() {
    const { position, duration = Infinity } = this.#lecture.session;
    // A position that was asked for before the length was known may lie beyond the end.
    if (position < Math.min(this.#position, duration) - 0.0011)
      throw new Error(`The clock went back from ${this.#position} to ${position}.`);
    this.#position = Math.max(position, this.#position);
  }

  #onSound(from, to, rate) {
    const { clock } = this.#lecture;
    const { keep, length } = this.#plan;
    const kept = keep.reduce((sum, [start, end]) => sum + Math.max(Math.min(to, end) - Math.max(from, start), 0), 0);
    const cut = Math.min(to, length) - from - kept;
    this.#heardAt = clock.now();
    if (cut < 1e-9) return void (this.#cutSound = { seconds: 0, heldUpBefore: this.#heldUpLately[0] ?? 0 });
    const seconds = (this.#cutSound.seconds += cut / rate);
    const bound = CUT_SOUND + clock.heldUpFor - this.#cutSound.heldUpBefore;
    if (seconds > bound) throw new Error(`${seconds.toFixed(3)} s of cut sound were heard, up to ${to.toFixed(3)}.`);
  }

  #onRefresh() {
    const { browser, clock, network, session, state } = this.#lecture;
    this.#heldUpLately = [...this.#heldUpLately.slice(-12), clock.heldUpFor];
    if (!browser.hidden) {
      for (const [name, box] of Object.entries({ camera: session.surface.box, ...this.#capture })) {
        const frame = browser.frameIn(box);
        if (frame !== null && !this.#isKept(frame)) throw new Error(`The ${name} showed the cut frame at ${frame}.`);
      }
    }

    // No fault of a plan lasts, so none may change anything for good.
    if (state.error) throw new Error(`It gave up: ${state.error.message}`);
    if (state.candidate?.screenCapture) throw new Error('The capture plays in the place of the camera.');
    const hasMoved = session.position !== this.#positionAtRefresh;
    this.#positionAtRefresh = session.position;
    if (network.faults.size || clock.now() < this.#lostUntil) return this.#checkThatItIsTold(hasMoved);
    this.#within(PATIENCE, 'The viewer is still told of a fault.', !!state.stall);
    // An iPhone may load nothing until it is played.
    const isLoaded = session.readyState > 0;
    this.#within(PATIENCE, 'A seek does not end.', state.seeking && (isLoaded || !session.paused));
    this.#within(PATIENCE, 'Playback stands still.', !session.paused && !hasMoved);
    const isPlaying = state.play === 'playing' && hasMoved;
    if (isPlaying) this.#within(SHORT_PATIENCE, 'The sound stays off.', clock.now() > this.#heardAt + 0.1);
    if (browser.hidden || !isLoaded) return (this.#amiss.delete('camera'), this.#amiss.delete('capture'));
    for (const [name, box] of Object.entries(this.#pictures)) {
      const isWrong = box.video.readyState > 0 && !this.#showsThePosition(box);
      this.#within(PATIENCE, name, isWrong, `The ${name} does not show the frame of the position.`);
    }
  }

  /** During a fault, that is the only promise. Data that trickles in is a slow link, with a spinner. */
  #checkThatItIsTold(hasMoved) {
    const { network, session, state } = this.#lecture;
    const what = 'Playback stands still without a word.';
    const seconds = this.#amiss.get(what) ?? 0;
    this.#amiss = new Map([[what, seconds]]);
    const isSlow = [...network.faults.values()].includes('trickle');
    this.#within(TOLD_WITHIN, what, !session.paused && !hasMoved && !state.stall && !isSlow);
  }

  /** A paused picture is exact, but for the frames that a landing may pass over at a segment's start. */
  #showsThePosition(box) {
    const { browser, session, state } = this.#lecture;
    const frame = browser.frameIn(box);
    if (frame === null) return false;
    const apart = Math.abs(state.programme.timeline.toEdited(frame) - session.position);
    return apart <= (session.paused ? 0.11 + 1 / this.#plan.fps : PICTURE_LAG * session.surface.rate);
  }

  #within(limit, what, isAmiss, message = what) {
    const seconds = isAmiss ? (this.#amiss.get(what) ?? 0) + REFRESH : 0;
    this.#amiss.set(what, seconds);
    if (seconds > limit) throw new Error(message);
  }
}
