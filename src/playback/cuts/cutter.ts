import type { EditedTime, Segment, SourceTime, Timeline } from '../../format/timeline/timeline.js';
import { GAP_NUDGE, GAP_PATIENCE, hasAllUpTo, mayWaitBeforeGap } from '../quirks/chromium-wait-before-gap.js';
import { framesHaveTimes } from '../quirks/firefox-frame-times.js';
import { leaveFrameCallback } from '../quirks/firefox-load-in-frame-callback.js';
import { EarlySeekGuard } from '../quirks/gstreamer-early-seek.js';
import { RestartWatch } from '../quirks/gstreamer-restart.js';
import { canBeSilenced } from '../quirks/ios-volume.js';
import { pauseVideo } from '../quirks/webkit-pause.js';
import { couldPlay, hasData } from '../quirks/webkit-stall.js';
import { Alarm, ignore, listen, nested } from '../../common/scope.js';
import type { Cover } from './cover.js';
import { agreesWithClock, FRAME_STEP, LONGEST_CUT_FRAME, TIME_EPSILON, watchFrames, withFrame } from './frames.js';
import { land } from './landing.js';
import { canSeek, downloadTo } from './seekable.js';
import type { VideoClock } from './video-clock.js';

/** Seconds before an edge at which the video leaves, since sound and picture stop a little after they are told. */
const LEAVE_LEAD = 0.02;
/** Picture-in-picture shows the video without our cover, so it needs more room. */
const UNCOVERED_LEAVE_LEAD = 0.05;
/** Seconds before leaving at which the sound is turned down: it goes to the sound card that far ahead of the clock. */
const MUTE_LEAD = 0.045;
/** Seconds before an edge from which frames reach the screen only through the cover. */
const COVER_LEAD = 0.35;
/** Seconds for which the cover stays after a landing: the screen may get a frame later than we hear of it. */
const COVER_LAG = 0.2;
/** Seconds of playback without a frame callback after which the clock stands in for them. */
const CALLBACK_TIMEOUT = 0.5;
/** Seconds between ticks when there are no frames to tick by. */
const TICK_WITHOUT_FRAMES = 0.04;
/** The clock stands in for a frame's time that is reported this many seconds from it. */
const STALE_FRAME = 1;
/** Seconds by which a busy browser may go back from one reported frame to the next. The position does not follow. */
const FRAME_JITTER = 0.25;
/** Seconds by which a stream's `duration` may fall short of its end, until its last fragment has come. */
const DURATION_LAG = 0.25;

export interface CutterHooks {
  /** The position has changed. */
  moved(): void;
  /** The sound must be off, or may be on again. */
  silence(silenced: boolean): void;
  /** A seek, or the crossing of a cut, is done, and its frame is on screen. */
  landed(): void;
  /** The last segment has run out. */
  ended(): void;
  /** Something else, such as the picture-in-picture window, has moved the video out of its segment. */
  strayed(time: EditedTime): void;
  /** The server does not let the video go there. `stay` is where it can go on instead, if anywhere. */
  unreachable(stay?: EditedTime): void;
}

/** The video's way to a position. */
interface Move {
  reason: 'seek' | 'cut';
  /** Whether the video is paused only because the download has not got far enough. */
  awaitsDownload: boolean;
  scope: AbortController;
}

/** Keeps one video, whose metadata has loaded, inside the kept segments. */
export class Cutter {
  readonly #video: HTMLVideoElement;
  readonly #cover: Cover;
  readonly #hooks: CutterHooks;
  readonly #signal: AbortSignal;
  readonly #alarm: Alarm;
  readonly #earlySeeks: EarlySeekGuard;
  readonly #restarts: RestartWatch;
  #clock: VideoClock;
  /** Held, not looked up, so that a seek that lands early cannot set off the same cut again. */
  #segment: Segment;
  #move?: Move;
  /** The position that was asked for, which stands until the video has moved on from where it landed. */
  #asked = 0 as EditedTime;
  #landedAt = 0;
  /** The last frame that was presented since the landing. */
  #playedFrame?: number;
  /** The last frame that was presented at all, kept or not. */
  #presentedFrame?: number;

  constructor(video: HTMLVideoElement, cover: Cover, clock: VideoClock, signal: AbortSignal, hooks: CutterHooks) {
    this.#video = video;
    this.#cover = cover;
    this.#clock = clock;
    this.#segment = clock.timeline.segments[0]!;
    this.#hooks = hooks;
    this.#signal = signal;
    this.#alarm = new Alarm(signal);
    this.#earlySeeks = new EarlySeekGuard(video, signal);
    this.#restarts = new RestartWatch(video, signal);
    const checked = (time: number): number =>
      Math.abs(time - video.currentTime) > STALE_FRAME ? video.currentTime : time;
    watchFrames(video, (time) => this.#onFrame(checked(time)), signal);
    listen(video, 'timeupdate play playing pause waiting seeked ratechange ended', () => this.#tick(), signal);
    listen(video, 'seeking', () => this.#onSeeking(), signal);
    listen(video, 'playing', () => this.#repaint(), signal);
    listen(video, 'seeked', () => this.#onSeeked(), signal);
  }

  get timeline(): Timeline {
    return this.#clock.timeline;
  }

  /** A stream's length is refined as it loads. */
  setClock(clock: VideoClock): void {
    this.#clock = clock;
    this.#segment = clock.timeline.segmentAt(this.#segment.start);
  }

  get settled(): boolean {
    return !this.#move;
  }

  /** Whether the video is on its way over a cut. */
  get crossing(): boolean {
    return this.#move?.reason === 'cut';
  }

  /** A video has ended a little before it says so, and playing it then would take it back to its beginning. */
  get hasEnded(): boolean {
    return this.settled && this.#video.ended;
  }

  /** Whether the file has run out, and its last frame is the last that is kept. */
  get endedOnKeptFrame(): boolean {
    return this.hasEnded && !this.#endsAtACut(this.timeline.segments.at(-1)!);
  }

  get awaitsDownload(): boolean {
    return this.#move?.awaitsDownload ?? false;
  }

  /** It stays on the near side of a cut until the far side is on screen, so that slides change with their frame. */
  get position(): EditedTime {
    const { start, end } = this.#segment;
    if (this.crossing) return (start - TIME_EPSILON) as EditedTime;
    if (this.#move || this.#now <= this.#landedAt + TIME_EPSILON) return this.#asked;
    return Math.min(this.timeline.toEdited(this.#now), end - TIME_EPSILON) as EditedTime;
  }

  /** Where the video is, or is on its way to. */
  get destination(): EditedTime {
    return this.#move ? this.#asked : this.position;
  }

  /** By the video's clock alone, which runs evenly where the position goes frame by frame. */
  get clockPosition(): EditedTime {
    return this.timeline.toEdited(this.#video.currentTime as SourceTime);
  }

  seek(time: EditedTime, reason: Move['reason'] = 'seek'): void {
    const { origin, end } = this.#clock;
    const hasCuts = this.timeline.duration < end - origin - TIME_EPSILON;
    if (hasCuts) this.holdPicture();
    this.#asked = time;
    this.#segment = this.timeline.segmentAt(time);
    this.#alarm.clear();
    this.#move?.scope.abort();
    this.#move = { reason, awaitsDownload: this.awaitsDownload, scope: nested(this.#signal) };
    this.#makeMove(this.#move).catch(ignore);
  }

  /** Keeps the present picture on screen, whatever the video does next. */
  holdPicture(): void {
    this.#cover.hold(this.#video, this.#mayShow);
  }

  /** Whether the present segment begins anywhere but at the file's beginning. */
  get #followsACut(): boolean {
    return this.#segment.from > this.#clock.origin;
  }

  /** Whether it ends anywhere but at the file's end. */
  get #precedesACut(): boolean {
    return this.#endsAtACut(this.#segment);
  }

  #endsAtACut({ to }: Segment): boolean {
    return to < this.#clock.end - TIME_EPSILON;
  }

  /** The clock can be a little behind the frame that is about to be shown. */
  get #now(): SourceTime {
    return Math.max(this.#video.currentTime, this.#playedFrame ?? 0) as SourceTime;
  }

  /** Whether the frame that begins at this time is kept. Without a time, it is the frame that the video has now. */
  readonly #mayShow = (time?: number): boolean => {
    const { from, to } = this.#segment;
    const { currentTime, paused, playbackRate } = this.#video;
    // The frame can be a little ahead of the clock.
    const byTheClock = currentTime + (paused ? 0 : LEAVE_LEAD * playbackRate);
    const isBelieved = time !== undefined && agreesWithClock(this.#video, time);
    const latestStart = isBelieved ? time : Math.max(time ?? 0, byTheClock);
    const earliestStart = isBelieved ? time : (this.#presentedFrame ?? time);
    const beganInTheCut = this.#followsACut && earliestStart !== undefined && earliestStart < from - TIME_EPSILON;
    const outlastsTheCut = currentTime >= from + LONGEST_CUT_FRAME;
    // Nothing is cut beyond the file's end, which a stream's clock can pass when its sound is longer.
    const beginsInTime = latestStart < to - TIME_EPSILON || !this.#precedesACut;
    return beginsInTime && (!beganInTheCut || outlastsTheCut);
  };

  /** Where on the video's clock the position that was asked for is. */
  #target(): number {
    const { from, to } = this.#segment;
    // Where a frame that began in the cut cannot be told from the next, it is passed over unseen.
    const skipsAFrame = this.#followsACut && this.#video.videoWidth > 0 && !framesHaveTimes();
    const wanted = Math.max(this.timeline.toSource(this.#asked), skipsAFrame ? from + FRAME_STEP : 0);
    if (wanted === 0) return 0;
    // A seek to the very start of a frame may be rounded into the one before.
    const target = Math.min(wanted + TIME_EPSILON, to - 2 * TIME_EPSILON);
    const furthest = this.#video.duration - 2 * TIME_EPSILON;
    return target > furthest && target < furthest + DURATION_LAG ? furthest : target;
  }

  /** Browsers present no new frame for a seek to where the video is, so such a seek is not made. */
  #isAt(target: number): boolean {
    const { seeking, currentTime } = this.#video;
    const frame = this.#presentedFrame;
    if (seeking || Math.abs(currentTime - target) >= 2 * TIME_EPSILON) return false;
    // A video that has played up to a cut may have passed over its last kept frame, to a cut one.
    const isAtACut = this.#precedesACut && target > this.#segment.to - FRAME_STEP;
    if (isAtACut && currentTime !== this.#landedAt) return false;
    if (!this.#followsACut) return true;
    return frame !== undefined && this.#mayShow(frame) && Math.abs(frame - target) < LONGEST_CUT_FRAME;
  }

  async #makeMove(move: Move): Promise<void> {
    const video = this.#video;
    const { signal } = move.scope;
    if (this.#earlySeeks.mustWait(this.#target())) await this.#earlySeeks.untilSafe(this.#segment.from, signal);
    const cutEnd = this.#followsACut ? this.#segment.from : undefined;
    const target = this.#target();
    const isThere = this.#isAt(target);
    const mustDownload = !isThere && !canSeek(video, target);
    if (mustDownload) {
      move.awaitsDownload = true;
      pauseVideo(video);
    }
    // The frame that this seek puts up may have begun in the cut.
    if (cutEnd !== undefined && target < cutEnd + LONGEST_CUT_FRAME) await this.#cover.shown;

    let arrived = true;
    // A move never ends within the call that began it.
    if (isThere) await Promise.resolve();
    else if (mustDownload && !(await downloadTo(video, target, signal))) arrived = false;
    else arrived = await land(video, target, cutEnd, signal);
    await leaveFrameCallback(signal);
    signal.throwIfAborted();
    move.scope.abort();
    this.#playedFrame = undefined;
    this.#landedAt = video.currentTime;

    if (!arrived) {
      const canStay = !this.crossing && this.timeline.keeps(this.#now);
      return this.#hooks.unreachable(canStay ? this.timeline.toEdited(this.#now) : undefined);
    }
    this.#move = undefined;
    if (isThere && cutEnd === undefined) this.#cover.lift();
    else this.#repaint();
    this.#hooks.landed();
    this.#tick();
  }

  /** A video that plays in a hidden tab may still hold an old frame. */
  #repaint(): void {
    if (!this.#move && !document.hidden) this.#cover.paint(this.#video, this.#mayShow);
  }

  /** On a busy machine a paused video may hold a cut frame long after a seek. The frame that replaces it ticks again. */
  #uncover(): void {
    withFrame(this.#video, (_, time) => {
      if (time === undefined || this.#mayShow(time)) this.#cover.lift();
    });
  }

  /** The sound need not wait for the landing's frame, but a seek may have fallen short, into the cut. */
  #onSeeked(): void {
    const { from, to } = this.#segment;
    const { currentTime } = this.#video;
    if (currentTime >= from && currentTime < to) this.#hooks.silence(false);
  }

  /** Follows a seek that is not ours. */
  #onSeeking(): void {
    if (this.#restarts.isRestart(this.#move && this.#target())) return this.#returnToEnd();
    const now = this.#video.currentTime as SourceTime;
    // Of two seeks of ours to one place, the second may be announced after the landing.
    if (this.#move || (now === this.#landedAt && now === this.#now)) return;
    const { from, to } = this.#segment;
    this.#playedFrame = undefined;
    this.#landedAt = now;
    this.#asked = this.timeline.toEdited(now);
    if (now < from || now >= to) {
      if (!this.#cover.up) this.#cover.blank();
      this.#hooks.strayed(this.#asked);
    }
  }

  #returnToEnd(): void {
    pauseVideo(this.#video);
    this.seek(this.timeline.duration);
    this.#hooks.ended();
  }

  #onFrame(time: number): void {
    const video = this.#video;
    this.#presentedFrame = time;
    if (this.#move || video.seeking) return;
    const goesBackBy = (this.#playedFrame ?? time) - time;
    if (goesBackBy <= 0 || goesBackBy > FRAME_JITTER || video.paused) this.#playedFrame = time;
    if (this.#mayShow(time)) {
      const justLanded = time < this.#landedAt + COVER_LAG * video.playbackRate;
      if (justLanded || this.#timeLeft < COVER_LEAD) this.#cover.paint(video, this.#mayShow);
      else this.#cover.lift();
    }
    this.#tick();
  }

  /** Seconds of real time until the video must leave its segment. */
  get #timeLeft(): number {
    const video = this.#video;
    const { to } = this.#segment;
    if (video.paused || !this.#precedesACut) return Infinity;
    const lead = document.pictureInPictureElement ? UNCOVERED_LEAVE_LEAD * video.playbackRate : LEAVE_LEAD;
    return (to - lead - this.#now) / video.playbackRate;
  }

  /**
   * Seconds for which the video may play on after that, up to the edge itself, for the sake of its last kept frames.
   * The sound is down by then, and the cover lets through only frames whose own time is kept.
   */
  get #overrun(): number {
    const video = this.#video;
    const isCovered = this.#cover.up && video.videoWidth > 0 && !document.pictureInPictureElement;
    return isCovered && framesHaveTimes() && canBeSilenced() && hasData(video) ? LEAVE_LEAD / video.playbackRate : 0;
  }

  /** Whether the video has run out of its segment or its file, other than by being put at the very end. */
  get #hasRunOut(): boolean {
    const isPastTheEdge = this.#precedesACut && this.#now >= this.#segment.to;
    return this.#asked < this.timeline.duration && (this.#video.ended || isPastTheEdge);
  }

  /** Some browsers have no frame callbacks, and WebKitGTK's can stop. */
  get #framesAreReported(): boolean {
    const frame = this.#presentedFrame;
    return (
      !!this.#video.requestVideoFrameCallback && frame !== undefined && Math.abs(this.#now - frame) < CALLBACK_TIMEOUT
    );
  }

  /** Looks at where the video is, and sets the alarm for what must happen next. */
  #tick(): void {
    const video = this.#video;
    this.#alarm.clear();
    if (this.#move || video.seeking) return;
    const left = this.#timeLeft;
    if (left + this.#overrun <= 0 || this.#hasRunOut) return this.#leave();
    if (left > COVER_LEAD) this.#hooks.silence(false);

    if (video.paused) {
      if (this.#cover.up && this.#mayShow(this.#now)) this.#alarm.set(COVER_LAG, () => this.#uncover());
    } else if (hasData(video)) {
      if (left < COVER_LEAD) this.#prepareToLeave(left);
      else if (!video.videoWidth) this.#alarm.set(TICK_WITHOUT_FRAMES, () => this.#tick());
      else if (!document.hidden && !this.#framesAreReported) {
        this.#alarm.set(TICK_WITHOUT_FRAMES, () => this.#onFrame(video.currentTime));
      }
    } else if (couldPlay(video)) {
      // It says that it waits, but may go on at any moment without a word.
      if (left < COVER_LEAD) this.holdPicture();
      this.#alarm.set(TICK_WITHOUT_FRAMES, () => this.#tick());
    } else if (this.#precedesACut && mayWaitBeforeGap(video, this.#segment.to)) {
      this.#alarm.set(GAP_PATIENCE, () => this.#endNeedlessWait());
    }
    this.#hooks.moved();
  }

  #endNeedlessWait(): void {
    if (hasData(this.#video) || !hasAllUpTo(this.#video, this.#segment.to)) return this.#tick();
    this.seek(Math.min(this.position + GAP_NUDGE, this.timeline.duration) as EditedTime);
  }

  /** Frame callbacks stop in a hidden tab, but `timeupdate` goes on, and so do the timers of a page that is heard. */
  #prepareToLeave(secondsLeft: number): void {
    this.holdPicture();
    const leaveAt = performance.now() + (secondsLeft + this.#overrun) * 1000;
    this.#alarm.set(secondsLeft - MUTE_LEAD, () => {
      this.#hooks.silence(true);
      this.#alarm.set((leaveAt - performance.now()) / 1000, () => this.#leave());
    });
  }

  #leave(): void {
    const { end } = this.#segment;
    // The last frame may have come since the last frame callback. Without its time, it could as well be a cut one.
    if (framesHaveTimes() || !this.#precedesACut) this.#repaint();
    if (end >= this.timeline.duration) return this.#hooks.ended();
    // On a busy machine the edge can come before the alarm that turns the sound down.
    this.#hooks.silence(true);
    this.seek(end, 'cut');
  }
}
