// The real feed, between a model of the link and a model of a video with its buffers. Time passes only in `run`.
import { setMaxListeners } from 'node:events';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { sleep } from '../../dist/lib/common/clock.js';
import { Timeline } from '../../dist/lib/format/timeline/timeline.js';
import { keepFed } from '../../dist/lib/playback/sources/ranged/keep-fed.js';
import { readMovie } from '../../dist/lib/playback/sources/ranged/movie.js';
import { Playhead } from '../../dist/lib/playback/sources/ranged/playhead.js';
import { RemoteFile } from '../../dist/lib/playback/sources/ranged/remote-file.js';
import { ModelClock } from '../model/clock.js';
import { findIndexIn } from './harness.mjs';

// Node takes more than ten listeners on a signal for a leak.
setMaxListeners(0);

/** Seconds between two looks at the video. */
const TICK = 0.1;
/** Seconds of data that it needs to begin playing, and to go on. */
const [TO_BEGIN, TO_GO_ON] = [0.3, 0.1];
/** Seconds of the link's time for which one request has it to itself. */
const TURN = 0.05;

/** One bottleneck that all requests share. `requests` lists each `{ start, end, at, endedAt }`. */
class Link {
  requests = [];
  /** Seconds before an answer begins. */
  latency;
  #freeAt = 0;
  #descriptor;
  #clock;
  #bytesPerSecond;

  constructor(descriptor, size, clock, { bitsPerSecond = 20e6, latency = 0.04 }) {
    this.#descriptor = descriptor;
    this.#clock = clock;
    this.#bytesPerSecond = bitsPerSecond / 8;
    Object.assign(this, { size, latency });
  }

  get roundTrip() {
    return this.latency;
  }

  async *read(start, end, signal) {
    const clock = this.#clock;
    const request = { start, end, at: clock.now(), endedAt: Infinity };
    this.requests.push(request);
    try {
      await sleep(clock, this.latency, signal);
      for (let at = start; at < Math.min(end, this.size);) {
        const bytes = new Uint8Array(Math.min(Math.ceil(this.#bytesPerSecond * TURN), end - at, this.size - at));
        at += readSync(this.#descriptor, bytes, 0, bytes.length, at);
        this.#freeAt = Math.max(this.#freeAt, clock.now()) + bytes.length / this.#bytesPerSecond;
        await sleep(clock, this.#freeAt - clock.now(), signal);
        yield bytes;
      }
    } finally {
      request.endedAt = clock.now();
    }
  }
}

/** Sorted ranges `[from, to]`, of which those that touch are one. */
function joined(ranges) {
  const all = [];
  for (const [from, to] of ranges.sort((a, b) => a[0] - b[0])) {
    if (all.length && from <= all.at(-1)[1] + 0.001) all.at(-1)[1] = Math.max(all.at(-1)[1], to);
    else all.push([from, to]);
  }
  return all;
}

const overlap = (ranges, others) =>
  ranges
    .flatMap(([from, to]) => others.map((other) => [Math.max(from, other[0]), Math.min(to, other[1])]))
    .filter(([from, to]) => from < to);

/** What `Buffers` is to the feed. It keeps only the times of what it is given. */
class ModelBuffers extends EventTarget {
  discouragesFetching = false;
  #held = { picture: [], sound: [] };

  get ranges() {
    return overlap(this.#held.picture, this.#held.sound);
  }

  watchSystem(listener, signal) {
    this.addEventListener('change', listener, { signal });
  }

  async append(frames, download, signal) {
    await Promise.all([download.fill(frames.picture), download.fill(frames.sound)]);
    signal.throwIfAborted();
    for (const [kind, ranges] of Object.entries(this.#held)) {
      this.#held[kind] = joined([...ranges, ...frames[kind].map(({ time, duration }) => [time, time + duration])]);
    }
  }

  async removeBefore(time) {
    this.#remove(-Infinity, time);
  }

  async finish() {}

  /** As a system that is short of memory does. */
  drop(from, to) {
    this.#remove(from, to);
    this.dispatchEvent(new Event('change'));
  }

  #remove(from, to) {
    const rest = [
      [-Infinity, from],
      [to, Infinity],
    ];
    for (const [kind, ranges] of Object.entries(this.#held)) this.#held[kind] = overlap(ranges, rest);
  }
}

/** It plays where it has data, and leaps over cuts. `stalls` counts its standstills other than at a start or a seek. */
class ModelVideo extends EventTarget {
  HAVE_CURRENT_DATA = 2;
  HAVE_FUTURE_DATA = 3;
  preload = 'metadata';
  playbackRate = 1;
  paused = true;
  seeking = true;
  ended = false;
  stalls = 0;
  /** As a decoder that does not take the file. */
  isBroken = false;
  #time;
  #waits = false;
  #buffers;
  #kept;

  constructor(buffers, kept, time) {
    super();
    this.#buffers = buffers;
    this.#kept = kept;
    this.#time = time;
  }

  get buffered() {
    const { ranges } = this.#buffers;
    return { length: ranges.length, start: (index) => ranges[index][0], end: (index) => ranges[index][1] };
  }

  get readyState() {
    const time = this.#time;
    const needed = this.seeking || this.#waits ? TO_BEGIN : TO_GO_ON;
    const hasData = this.#buffers.ranges.some(([from, to]) => from <= time + 0.001 && time + needed <= to);
    return hasData && !this.isBroken ? 4 : 1;
  }

  get currentTime() {
    return this.#time;
  }

  set currentTime(time) {
    this.#time = time;
    this.seeking = true;
    this.#fire('seeking');
  }

  play() {
    this.paused = false;
    this.#fire('play');
  }

  tick() {
    const hasData = this.readyState >= this.HAVE_FUTURE_DATA;
    if (hasData) this.seeking = this.#waits = false;
    if (this.paused || this.seeking || this.#waits) return;
    if (!hasData) {
      this.#waits = true;
      this.stalls++;
      return this.#fire('waiting');
    }
    this.#time += TICK * this.playbackRate;
    const next = this.#kept.find(({ to }) => this.#time < to);
    if (!next) this.paused = true;
    this.#fire('timeupdate');
    if (next?.from > this.#time) {
      this.#time = next.from;
      this.#fire('seeking');
    }
  }

  #fire(type) {
    this.dispatchEvent(new Event(type));
  }
}

/** Opens an MP4 with picture and sound, paused at `start`. `failures` fills with the reasons for a hand-over. */
export async function view(context, path, { keep = [[0, Infinity]], start = keep[0][0], link: conditions = {} } = {}) {
  const stop = new AbortController();
  const { signal } = stop;
  const descriptor = openSync(path);
  context.after(() => (stop.abort(), closeSync(descriptor)));
  const clock = new ModelClock();
  const link = new Link(descriptor, statSync(path).size, clock, conditions);

  let opened;
  const opening = (async () => {
    const index = await findIndexIn(link, signal);
    const file = new RemoteFile(link, index, signal);
    opened = { file, index, movie: await readMovie(file, index.box) };
  })();
  await Promise.all([opening, clock.run(600, () => opened)]);
  const { file, index, movie } = opened;

  const timeline = new Timeline(keep.map(([from, to]) => ({ from, to })));
  const buffers = new ModelBuffers();
  const video = new ModelVideo(buffers, timeline.segments, start);
  const platform = { clock, display: { hidden: false } };
  const playhead = new Playhead({ video, timeline, start, platform, signal }, movie);
  const failures = [];
  keepFed({ ranges: link, file, movie, buffers, playhead, platform }, (cause) => failures.push(cause.message), signal);
  video.currentTime = start;
  const tick = () => (video.tick(), clock.after(TICK, tick));
  tick();

  const isForSamples = ({ start }) => start >= index.box.end;
  return {
    video,
    buffers,
    link,
    clock,
    failures,
    sampleRequests: () => link.requests.filter(isForSamples),
    run: (seconds) => clock.run(seconds),
    /** Resolves with the seconds until the video has its frame. */
    async landing() {
      const began = clock.now();
      if (!(await clock.run(600, () => !video.seeking))) throw new Error('No frame came.');
      return clock.now() - began;
    },
  };
}
