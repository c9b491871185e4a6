import type { EditedTime, Segment, SourceTime, Timeline } from '../../format/timeline/timeline.js';
import type { Cover } from './cover.js';
import { canSeek, downloadTo, HAIR, land, LONGEST_FRAME, namesFrames, STEP, watchFrames } from './landing.js';
import { hasData } from '../quirks/webkit-stall.js';
import { Alarm, ignore, listen, nested } from '../scope.js';

/** Seconds before an edge at which the video is taken away, since sound and picture stop a little after they are told. */
const LEAD = 0.02;
/** Picture-in-picture shows the video without our cover, so it needs more room. */
const BARE_LEAD = 0.05;
/** Seconds before leaving at which the sound is turned down: it goes to the sound card that far ahead of the clock. */
const HUSH = 0.045;
/** Seconds before an edge from which frames reach the screen only through the cover. */
const GUARD = 0.35;
/** Seconds for which the cover stays after a landing: the screen may get a frame later than we hear of it. */
const LINGER = 0.2;
/** Seconds of playback without a frame callback after which the clock stands in for them. */
const SILENCE = 0.5;
/** Seconds between ticks when there are no frames to tick by. */
const BLIND_TICK = 0.04;

export interface CutterHooks {
  /** The position has moved. */
  tick(): void;
  /** The sound must be off, or may be on again. */
  hush(hushed: boolean): void;
  /** A seek, or the crossing of a cut, is done, and its frame is on screen. */
  landed(): void;
  /** The last segment has run out. */
  ended(): void;
  /** Something else, such as the picture-in-picture window, has moved the video out of its segment. */
  strayed(time: EditedTime): void;
  /** The server does not let the video go there. `stay` is where it can go on instead, if anywhere. */
  unreachable(stay?: EditedTime): void;
}

/** Keeps one video, whose metadata has loaded, inside the kept segments. */
export class Cutter {
  /** Whether the video is on its way over a cut. */
  crossing = false;
  /** Whether the video is paused only because the download has not got far enough. */
  held = false;

  readonly #video: HTMLVideoElement;
  readonly #cover: Cover;
  readonly #hooks: CutterHooks;
  readonly #signal: AbortSignal;
  readonly #alarm: Alarm;
  #timeline: Timeline;
  /** Held, not looked up, so that a seek that lands early cannot set off the same cut again. */
  #segment: Segment;
  #move?: AbortController;
  /** The position that was asked for, which stands until the video has moved on from where it landed. */
  #asked = 0 as EditedTime;
  #landedAt = 0;
  #frame = 0;
  /** The last frame that was presented, kept or not. */
  #presented = NaN;

  readonly #keeps = (time?: number): boolean => {
    const { from, to } = this.#segment;
    const { currentTime, paused, playbackRate } = this.#video;
    const earliest = time ?? this.#presented;
    // The frame can be a little ahead of the clock.
    const latest = time ?? currentTime + (paused ? 0 : LEAD * playbackRate);
    return latest < to - HAIR && !(earliest < from - HAIR && currentTime < from + LONGEST_FRAME);
  };

  constructor(video: HTMLVideoElement, cover: Cover, timeline: Timeline, hooks: CutterHooks, signal: AbortSignal) {
    this.#video = video;
    this.#cover = cover;
    this.#timeline = timeline;
    this.#segment = timeline.segments[0]!;
    this.#hooks = hooks;
    this.#signal = signal;
    this.#alarm = new Alarm(signal);
    watchFrames(video, (time) => this.#onFrame(time), signal);
    listen(video, 'timeupdate play playing pause waiting seeked ratechange ended', () => this.#tick(), signal);
    listen(video, 'seeking', () => this.#onSeeking(), signal);
    listen(video, 'playing', () => this.#repaint(), signal);
    listen(video, 'seeked', () => hooks.hush(false), signal);
  }

  get timeline(): Timeline {
    return this.#timeline;
  }

  /** A stream's length is refined as it loads. */
  set timeline(timeline: Timeline) {
    this.#timeline = timeline;
    this.#segment = timeline.segmentAt(this.#segment.start);
  }

  get settled(): boolean {
    return !this.#move;
  }

  /** It stays on the near side of a cut until the far side is on screen, so that slides change with their frame. */
  get position(): EditedTime {
    const { start, end } = this.#segment;
    if (this.crossing) return (start - HAIR) as EditedTime;
    if (this.#move || this.#now <= this.#landedAt + HAIR) return this.#asked;
    return Math.min(this.#timeline.toEdited(this.#now), end - HAIR) as EditedTime;
  }

  /** The clock can be a little behind the frame that is about to be shown. */
  get #now(): SourceTime {
    return Math.max(this.#video.currentTime, this.#frame) as SourceTime;
  }

  seek(time: EditedTime, crossing = false): void {
    this.freeze();
    this.crossing = crossing;
    this.#asked = time;
    this.#segment = this.#timeline.segmentAt(time);
    this.#alarm.clear();
    this.#move?.abort();
    this.#goTo((this.#move = nested(this.#signal))).catch(ignore);
  }

  /** Keeps the present picture on screen, whatever the video does next. A video without cuts needs that only if `leaving`. */
  freeze(leaving?: boolean): void {
    if (leaving || this.#timeline.duration < this.#video.duration - HAIR) this.#cover.hold(this.#video, this.#keeps);
  }

  async #goTo(move: AbortController): Promise<void> {
    const video = this.#video;
    const { from, to } = this.#segment;
    // Where a frame that began in the cut cannot be told from the next, it is passed over unseen.
    const first = from && video.videoWidth && !namesFrames(video) ? from + STEP : 0;
    const wanted = Math.max(this.#timeline.toSource(this.#asked), first);
    const target = wanted && Math.min(wanted + HAIR, to - 2 * HAIR);
    const seekable = canSeek(video, target);
    // Browsers present no new frame for a seek to where the video is.
    const there =
      !video.seeking &&
      Math.abs(video.currentTime - target) < 2 * HAIR &&
      (!from || (this.#keeps(this.#presented) && Math.abs(this.#presented - target) < LONGEST_FRAME));

    if (!there && !seekable) {
      this.held = true;
      video.pause();
    }
    // The frame that this seek puts up may have begun in the cut.
    if (from && target < from + LONGEST_FRAME) await this.#cover.shown;
    const arrived = await (there ||
      ((seekable || (await downloadTo(video, target, move.signal))) && land(video, target, from, move.signal)));
    move.signal.throwIfAborted();
    move.abort();

    this.#frame = 0;
    this.#landedAt = video.currentTime;
    const now = this.#now;
    if (!arrived) {
      const kept = !this.crossing && this.#timeline.keeps(now);
      return this.#hooks.unreachable(kept ? this.#timeline.toEdited(now) : undefined);
    }
    this.#move = undefined;
    this.crossing = this.held = false;
    if (there && !from) this.#cover.lift();
    else this.#repaint();
    this.#hooks.landed();
    this.#tick();
  }

  /** A video that plays in a hidden tab may still hold an old frame. */
  #repaint(): void {
    if (!this.#move && !document.hidden) this.#cover.paint(this.#video, this.#keeps);
  }

  #onSeeking(): void {
    if (this.#move) return;
    const now = this.#video.currentTime as SourceTime;
    const { from, to } = this.#segment;
    this.#frame = 0;
    this.#landedAt = now;
    this.#asked = this.#timeline.toEdited(now);
    if (now < from || now >= to) {
      if (!this.#cover.up) this.#cover.blank();
      this.#hooks.strayed(this.#asked);
    }
  }

  #onFrame(time: number): void {
    const video = this.#video;
    this.#presented = time;
    if (this.#move || video.seeking || Math.abs(time - video.currentTime) > 1) return;
    this.#frame = time;
    if (this.#keeps(time)) {
      if (this.#timeLeft < GUARD || time < this.#landedAt + LINGER * video.playbackRate)
        this.#cover.paint(video, this.#keeps);
      else this.#cover.lift();
    }
    this.#tick();
  }

  /** Seconds of real time until the video must leave its segment. */
  get #timeLeft(): number {
    const video = this.#video;
    const { to } = this.#segment;
    if (video.paused || to >= video.duration) return Infinity;
    const lead = document.pictureInPictureElement ? BARE_LEAD * video.playbackRate : LEAD;
    return (to - lead - this.#now) / video.playbackRate;
  }

  /** Some browsers have no frame callbacks, and WebKitGTK's can stop. */
  get #framesCome(): boolean {
    return !!this.#video.requestVideoFrameCallback && Math.abs(this.#now - this.#presented) < SILENCE;
  }

  #tick(): void {
    const video = this.#video;
    this.#alarm.clear();
    if (this.#move || video.seeking) return;
    const left = this.#timeLeft;
    const atRest = this.#asked >= this.#timeline.duration;
    if (
      left <= 0 ||
      (!atRest && (video.ended || (this.#now >= this.#segment.to && this.#segment.to < video.duration)))
    ) {
      return this.#leave();
    }
    if (left > GUARD) this.#hooks.hush(false);
    if (video.paused) {
      if (this.#cover.up && this.#keeps(this.#now)) this.#alarm.set(LINGER, () => this.#cover.lift());
    } else if (hasData(video)) {
      // Frame callbacks stop in a hidden tab, but `timeupdate` goes on, and so do the timers of a page that is heard.
      if (left < GUARD) {
        this.freeze();
        const leaveAt = performance.now() + left * 1000;
        this.#alarm.set(left - HUSH, () => {
          this.#hooks.hush(true);
          this.#alarm.set((leaveAt - performance.now()) / 1000, () => this.#leave());
        });
      } else if (!video.videoWidth) this.#alarm.set(BLIND_TICK, () => this.#tick());
      else if (!document.hidden && !this.#framesCome)
        this.#alarm.set(BLIND_TICK, () => this.#onFrame(video.currentTime));
    }
    this.#hooks.tick();
  }

  #leave(): void {
    const { end } = this.#segment;
    if (end >= this.#timeline.duration) return this.#hooks.ended();
    // On a busy machine the edge can come before the alarm that turns the sound down.
    this.#hooks.hush(true);
    this.seek(end, true);
  }
}
