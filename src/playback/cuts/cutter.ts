import { Alarm, sleep } from '../../common/clock.js';
import { isAbort, listen, nested } from '../../common/scope.js';
import type { EditedTime, Segment, SourceTime, Timeline } from '../../format/timeline/timeline.js';
import type { Platform } from '../platform.js';
import { reach } from '../ranges.js';
import { hasData, usesMediaSource, type VideoElement } from '../video.js';
import type { Cover } from './cover.js';
import {
  coverForFrame,
  isAlreadyAt,
  isNearACut,
  mayShow,
  needsCoverFirst,
  nextStep,
  seekTarget,
  type Action,
  type PhaseName,
  type Situation,
} from './decide.js';
import { agreesWithClock, TIME_EPSILON } from './frame-times.js';
import { FrameReader } from './frame-reader.js';
import { land, type Goal } from './landing.js';
import { canSeek, downloadTo } from './seekable.js';
import { edgesOf, type VideoClock } from './video-clock.js';

/** A frame time that is more than this many seconds from the clock is replaced by the clock's. */
const STALE_FRAME = 1;
/** Seconds by which a seek goes on to end a needless wait. */
const NUDGE = 0.005;

export interface CutterHooks {
  /** The position has changed. */
  moved(): void;
  /** The sound must be off, or may be on again. */
  mute?(muted: boolean): void;
  /** A seek, or the crossing of a cut, is done, and its frame is on screen. */
  landed(): void;
  /** The last segment has run out. */
  ended(): void;
  /** Something else, such as the picture-in-picture window, has moved the video out of its segment. */
  strayed(time: EditedTime): void;
  /** The server does not let the video go there. `stay` is where it can go on instead, if anywhere. */
  unreachable(stay?: EditedTime): void;
  /** A move has thrown, and the cutter cannot go on. */
  failed(cause: unknown): void;
}

interface Place {
  /** Held, not looked up, so that a seek that lands early cannot set off the same cut again. */
  segment: Segment;
  /** The position that was asked for, which stands until the video has moved on from where it landed. */
  asked: EditedTime;
}

interface Move extends Place {
  name: Exclude<PhaseName, 'settled'>;
  reason: 'seek' | 'cut';
  /** Whether this move, or one that it took the place of, has paused the video for a download. It stays so until it lands. */
  hasPaused: boolean;
  scope: AbortController;
}

interface Settled extends Place {
  name: 'settled';
  landedAt: number;
  /** The latest frame that was presented since the landing. */
  playedFrame?: number;
}

export interface CutterParts {
  video: VideoElement;
  cover: Cover;
  platform: Platform;
}

/** Keeps one video, whose metadata has loaded, inside the kept segments. It reads the video and carries out `decide.ts`. */
export class Cutter {
  readonly #parts: CutterParts & { frames: FrameReader };
  readonly #hooks: CutterHooks;
  readonly #signal: AbortSignal;
  readonly #muteAlarm: Alarm;
  readonly #actionAlarm: Alarm;
  #videoClock: VideoClock;
  #phase: Move | Settled;
  #presentedFrame?: number;

  /** Its owner then sends it to the first position with `seek`. */
  constructor(parts: CutterParts, clock: VideoClock, hooks: CutterHooks, signal: AbortSignal) {
    const { video, platform } = parts;
    this.#parts = { ...parts, frames: new FrameReader(video, platform) };
    this.#videoClock = clock;
    this.#hooks = hooks;
    this.#signal = signal;
    this.#phase = { name: 'settled', segment: clock.timeline.segments[0]!, asked: 0 as EditedTime, landedAt: 0 };
    this.#muteAlarm = new Alarm(platform.clock, signal);
    this.#actionAlarm = new Alarm(platform.clock, signal);
    this.#parts.frames.watch((time) => this.#onFrame(time), signal);
    listen(video, 'timeupdate play playing pause waiting seeked ratechange ended', () => this.#look(), signal);
    listen(video, 'seeking', () => this.#onSeeking(), signal);
    listen(video, 'playing', () => this.#repaint(), signal);
    platform.display.onVisibilityChange(() => this.#look(), signal);
  }

  get timeline(): Timeline {
    return this.#videoClock.timeline;
  }

  /** A stream's length is refined as it loads. */
  setClock(clock: VideoClock): void {
    this.#videoClock = clock;
    this.#phase.segment = clock.timeline.segmentAt(this.#phase.segment.start);
  }

  get settled(): boolean {
    return this.#phase.name === 'settled';
  }

  /** Whether the video is on its way over a cut. */
  get crossing(): boolean {
    return this.#phase.name !== 'settled' && this.#phase.reason === 'cut';
  }

  get awaitsDownload(): boolean {
    return this.#phase.name !== 'settled' && this.#phase.hasPaused;
  }

  /** Whether playing the video would take it back to its beginning. A move that is `covering` is about to seek it away. */
  get hasEnded(): boolean {
    return this.#parts.video.ended && this.#phase.name !== 'covering';
  }

  /** It stays on the near side of a cut until the far side is on screen, so that slides change with their frame. */
  get position(): EditedTime {
    const phase = this.#phase;
    const { start, end } = phase.segment;
    if (this.crossing) return (start - TIME_EPSILON) as EditedTime;
    if (phase.name !== 'settled' || this.#playhead <= phase.landedAt + TIME_EPSILON) return phase.asked;
    // A seek may have fallen short of what was asked for.
    return Math.max(Math.min(this.timeline.toEdited(this.#playhead), end - TIME_EPSILON), phase.asked) as EditedTime;
  }

  /** Where the video is, or is on its way to. */
  get destination(): EditedTime {
    return this.settled ? this.position : this.#phase.asked;
  }

  /** By the video's clock alone, which runs evenly where the position goes frame by frame. */
  get clockPosition(): EditedTime {
    return this.timeline.toEdited(this.#parts.video.currentTime as SourceTime);
  }

  seek(time: EditedTime, reason: Move['reason'] = 'seek'): void {
    this.#move(time, reason).catch((cause) => isAbort(cause) || this.#hooks.failed(cause));
  }

  /** Keeps the present picture on screen, whatever the video does next. */
  holdPicture(): void {
    if (this.#parts.cover.up) return;
    this.#parts.cover.blank();
    this.#paint();
  }

  get #playhead(): SourceTime {
    const playedFrame = this.#phase.name === 'settled' ? this.#phase.playedFrame : undefined;
    return Math.max(this.#parts.video.currentTime, playedFrame ?? 0) as SourceTime;
  }

  get #situation(): Situation {
    const { video, cover, frames, platform } = this.#parts;
    const phase = this.#phase;
    const { from, to, followsACut, precedesACut } = edgesOf(phase.segment, this.#videoClock);
    return {
      engine: platform.engine,
      phase: phase.name,
      from,
      to,
      followsACut,
      precedesACut,
      isParkedAtEnd: phase.asked >= this.timeline.duration,
      time: video.currentTime,
      playhead: this.#playhead,
      landedAt: phase.name === 'settled' ? phase.landedAt : undefined,
      presentedFrame: this.#presentedFrame,
      framesAreReported: frames.areReported,
      duration: video.duration,
      fileEnd: this.#videoClock.end,
      rate: video.playbackRate,
      paused: video.paused,
      seeking: video.seeking,
      ended: video.ended,
      hasData: hasData(video),
      hasPicture: video.videoWidth > 0,
      usesMediaSource: usesMediaSource(video),
      covered: cover.up,
      hidden: platform.display.hidden,
      inPictureInPicture: platform.display.inPictureInPicture,
    };
  }

  async #move(asked: EditedTime, reason: Move['reason']): Promise<void> {
    const { video, cover, platform } = this.#parts;
    const { origin, end } = this.#videoClock;
    const hasCuts = this.timeline.duration < end - origin - TIME_EPSILON;
    if (hasCuts) this.holdPicture();

    const segment = this.timeline.segmentAt(asked);
    const there = { ...this.#situation, ...edgesOf(segment, this.#videoClock) };
    const cutEnd = there.followsACut ? segment.from : undefined;
    const target = seekTarget(there, this.timeline.toSource(asked));
    const isThere = isAlreadyAt(there, target);
    const mustDownload = !isThere && !canSeek(video, target);
    // Played from the last kept frame, it would show a cut one before its landing is known.
    const wouldOverrun = !isThere && there.precedesACut && asked >= this.timeline.duration;
    const hasPaused = mustDownload || wouldOverrun || this.awaitsDownload;
    const move: Move = { name: 'covering', reason, segment, asked, hasPaused, scope: nested(this.#signal) };
    const { signal } = move.scope;
    this.#enter(move);
    if (mustDownload || wouldOverrun) video.pause();
    this.#look();
    if (needsCoverFirst(there, target)) await cover.shown;

    // A move never ends within the call that began it.
    const arrived = await (isThere || this.#goTo(move, { target, cutEnd }, mustDownload));
    // A frame callback reports the landing, and the page may load another source as soon as it hears of that.
    if (platform.engine.freezesOnLoadInFrameCallback) await sleep(platform.clock, 0, signal);
    signal.throwIfAborted();

    if (!arrived) {
      const canStay = reason === 'seek' && this.timeline.keeps(this.#playhead);
      return this.#hooks.unreachable(canStay ? this.timeline.toEdited(this.#playhead) : undefined);
    }
    this.#enter({ name: 'settled', segment: move.segment, asked, landedAt: video.currentTime });
    if (isThere && cutEnd === undefined && !isNearACut(this.#situation)) cover.lift();
    else this.#repaint();
    this.#hooks.landed();
    this.#look();
  }

  /** Resolves to whether the video got there. */
  async #goTo(move: Move, goal: Goal, mustDownload: boolean): Promise<boolean> {
    const { video, platform } = this.#parts;
    const { signal } = move.scope;
    if (mustDownload) {
      move.name = 'downloading';
      if (!(await downloadTo(video, goal.target, platform.clock, signal))) return false;
    }
    move.name = 'landing';
    return land(this.#parts, goal, signal);
  }

  /** Ends the move that is under way, if any. */
  #enter(phase: Move | Settled): void {
    if (this.#phase.name !== 'settled') this.#phase.scope.abort();
    this.#phase = phase;
  }

  /** Puts the video's present frame on the cover, if that is up and the frame is kept. */
  #paint(): void {
    const { cover, frames } = this.#parts;
    if (!cover.up) return;
    frames.withPicture((picture) => {
      if (picture.width && mayShow(this.#situation, picture.time)) cover.paint(picture);
    });
  }

  /** A video that plays in a hidden tab may still hold an old frame. */
  #repaint(): void {
    if (this.settled && !this.#parts.platform.display.hidden) this.#paint();
  }

  /** Follows a seek that is not ours. */
  #onSeeking(): void {
    const { video, cover } = this.#parts;
    const phase = this.#phase;
    const time = video.currentTime as SourceTime;
    // Of two seeks of ours to one place, the second may be announced after the landing.
    if (phase.name !== 'settled' || (time === phase.landedAt && time === this.#playhead)) return;
    const { segment } = phase;
    const asked = this.timeline.toEdited(time);
    this.#enter({ name: 'settled', segment, asked, landedAt: time });
    if (time >= segment.from && time < segment.to) return;
    if (!cover.up) cover.blank();
    this.#hooks.strayed(asked);
  }

  #onFrame(reported: number): void {
    const { video, cover, frames } = this.#parts;
    const phase = this.#phase;
    this.#presentedFrame = reported;
    if (phase.name !== 'settled' || video.seeking) return;
    const time = Math.abs(reported - video.currentTime) > STALE_FRAME ? frames.timeByClock : reported;
    const now = { time: video.currentTime, rate: video.playbackRate };
    // A busy browser may go back from one reported frame to the next. The position does not follow.
    if (agreesWithClock(time, now)) phase.playedFrame = Math.max(phase.playedFrame ?? 0, time);
    const change = coverForFrame(this.#situation, time);
    if (change === 'paint') this.#paint();
    else if (change === 'lift') cover.lift();
    this.#look();
  }

  /** Looks at where the video is, does what is due, and sets the alarms for what comes next. */
  #look(): void {
    const now = this.#situation;
    const { leave, hold, mute, muteIn, later } = nextStep(now);
    this.#muteAlarm.clear();
    this.#actionAlarm.clear();
    if (leave) return this.#leave();
    if (hold) this.holdPicture();
    if (mute !== undefined) this.#hooks.mute?.(mute);
    if (muteIn !== undefined) this.#muteAlarm.set(muteIn, () => this.#hooks.mute?.(true));
    if (later) this.#actionAlarm.set(later.delay, () => this.#act(later.action));
    if (now.phase === 'settled' && !now.seeking) this.#hooks.moved();
  }

  #act(action: Action): void {
    switch (action) {
      case 'leave':
        return this.#leave();
      case 'look':
        return this.#look();
      case 'assume-frame':
        return this.#onFrame(this.#parts.frames.timeByClock);
      case 'repaint':
        return this.#repaint();
      case 'uncover':
        return this.#uncover();
      case 'nudge':
        return this.#nudge();
    }
  }

  #leave(): void {
    const { engine, precedesACut } = this.#situation;
    const { end } = this.#phase.segment;
    // The last frame may have come since the last frame callback. Without its time, it could as well be a cut one.
    if (engine.hasFrameTimestamps || !precedesACut) this.#repaint();
    if (end >= this.timeline.duration) this.#hooks.ended();
    else this.seek(end, 'cut');
  }

  /** On a busy machine a paused video may hold a cut frame long after a seek. The frame that replaces it is reported. */
  #uncover(): void {
    const { cover, frames } = this.#parts;
    const time = frames.heldTime;
    if (time === undefined || mayShow(this.#situation, time)) cover.lift();
  }

  #nudge(): void {
    const { video } = this.#parts;
    const hasAllItNeeds = reach(video.buffered, video.currentTime) >= this.#phase.segment.to;
    if (hasData(video) || !hasAllItNeeds) this.#look();
    else this.seek(Math.min(this.position + NUDGE, this.timeline.duration) as EditedTime);
  }
}
