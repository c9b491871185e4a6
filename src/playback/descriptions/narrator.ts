// A chunk. It follows playback by its events, since a copy of the signals' library here would not be the player's.
import { Alarm, sleep, type Clock } from '../../common/clock.js';
import { ignoreAbort, listen, nested } from '../../common/scope.js';
import type { Cue } from '../../format/captions/index.js';
import { clamp, type SourceTime } from '../../format/timeline/timeline.js';
import type { Described, Wishes } from './narration.js';
import { speak, timeToSay } from './speech.js';

/** Seconds after its cue's end at which a description that has had to wait for others is no longer worth saying. */
const STALE = 5;
/** The speeds at which a voice can still be understood. */
const VOICE_RATES = [0.5, 2] as const;

interface Parts {
  playback: Described;
  clock: Clock;
  /** On the source clock. */
  cues: Cue[];
  language: string;
  wishes: Readonly<Wishes>;
  /** Gives a screen reader a text, or takes the last one away. */
  announce(this: void, text?: string): void;
  signal: AbortSignal;
}

/** Says each description as playback reaches it, one at a time. */
export class Narrator {
  readonly #parts: Parts;
  readonly #alarm: Alarm;
  /** What has been said since the last seek, or was already over there. */
  readonly #done = new Set<Cue>();
  #saying?: AbortController;
  /** Whether playback is paused for a description, and not by the viewer. */
  #isHolding = false;

  constructor(parts: Parts) {
    this.#parts = parts;
    const { playback, clock, signal } = parts;
    this.#alarm = new Alarm(clock, signal);
    this.#beginHere();
    listen(playback.events, 'playing timeupdate ratechange', () => this.#plan(), signal);
    listen(playback.events, 'seeking', () => this.#beginHere(), signal);
    listen(playback.events, 'play', () => (this.#isHolding = false), signal);
    listen(playback.events, 'pause', () => this.#onPause(), signal);
  }

  stayPaused(): void {
    if (!this.#isHolding) return;
    this.#isHolding = false;
    this.#saying?.abort();
  }

  /** A description tells what is seen as it begins, so one that begins in a cut is left out whole. */
  #toCome(): { cue: Cue; start: number; end: number }[] {
    const timeline = this.#parts.playback.state.programme?.timeline;
    if (!timeline) return [];
    return this.#parts.cues
      .filter((cue) => !this.#done.has(cue) && timeline.keeps(cue.start as SourceTime))
      .map((cue) => ({
        cue,
        start: timeline.toEdited(cue.start as SourceTime),
        end: timeline.toEdited(cue.end as SourceTime),
      }));
  }

  #beginHere(): void {
    this.#saying?.abort();
    this.#done.clear();
    for (const { cue, end } of this.#toCome()) {
      if (end <= this.#parts.playback.transport.position) this.#done.add(cue);
    }
    this.#plan();
  }

  /** The last description may outlast the lecture. */
  #onPause(): void {
    if (!this.#isHolding && this.#parts.playback.state.play !== 'ended') this.#saying?.abort();
  }

  /** Says what is due, or sets the alarm for the next: `timeupdate` alone would be up to a word late. */
  #plan(): void {
    const { playback, signal } = this.#parts;
    const { state, surface } = playback;
    const { position } = playback.transport;
    this.#alarm.clear();
    if (signal.aborted || this.#saying || state.play !== 'playing' || state.seeking) return;
    const toCome = this.#toCome().filter(({ end }) => end + STALE > position);
    const due = toCome.filter(({ start }) => start <= position);
    if (due.length) void this.#tell(due.map(({ cue }) => cue));
    else if (toCome[0] && surface.rate > 0) {
      this.#alarm.set((toCome[0].start - position) / surface.rate, () => this.#plan());
    }
  }

  async #tell(cues: Cue[]): Promise<void> {
    const { playback, wishes, signal } = this.#parts;
    const saying = (this.#saying = nested(signal));
    const { cast } = playback.state;
    for (const cue of cues) this.#done.add(cue);
    if (wishes.waits) {
      this.#isHolding = true;
      playback.transport.pause();
    }
    await this.#say(cues.map(({ text }) => text.replaceAll('\n', ' ')).join(' '), saying.signal).catch(ignoreAbort);
    saying.abort();
    this.#saying = undefined;

    // Also after a seek, or when descriptions are turned off: the viewer never paused.
    const { load } = playback.state;
    const goesOn = this.#isHolding && playback.state.cast === cast && load !== 'idle' && load !== 'failed';
    this.#isHolding = false;
    if (goesOn && playback.state.play === 'paused') playback.transport.start();
    this.#plan();
  }

  async #say(text: string, signal: AbortSignal): Promise<void> {
    const { playback, clock, wishes, language, announce } = this.#parts;
    const { rate, volume, muted } = playback.surface;
    const voice = { lang: language, rate: clamp(rate, ...VOICE_RATES), volume: muted ? 0 : volume };
    if (wishes.delivery === 'spoken' && (await speak(text, voice, clock, signal))) return;
    announce(text);
    await sleep(clock, timeToSay(text), signal).finally(() => announce());
  }
}
