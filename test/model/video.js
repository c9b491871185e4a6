import { Download } from './download.js';
import { ModelElement } from './elements.js';

const [HAVE_NOTHING, HAVE_METADATA, HAVE_CURRENT_DATA, HAVE_FUTURE_DATA, HAVE_ENOUGH_DATA] = [0, 1, 2, 3, 4];
const CONSTANTS = {
  HAVE_NOTHING,
  HAVE_METADATA,
  HAVE_CURRENT_DATA,
  HAVE_FUTURE_DATA,
  NETWORK_IDLE: 1,
  NETWORK_LOADING: 2,
};
const ERRORS = { MEDIA_ERR_ABORTED: 1, MEDIA_ERR_NETWORK: 2, MEDIA_ERR_DECODE: 3, MEDIA_ERR_SRC_NOT_SUPPORTED: 4 };

/** Seconds of buffer with which a video goes on. */
const ENOUGH = 0.2;
/** Seconds by which sound goes to the sound card ahead of the clock. */
const SOUND_LEAD = 0.04;
/** Seconds between two `timeupdate` events, and between two of `progress`. */
const BEAT = 0.25;

const asTimeRanges = (ranges) => ({ length: ranges.length, start: (i) => ranges[i][0], end: (i) => ranges[i][1] });

/**
 * A video element, after the HTML standard and with the ways of one of engines.js. test/player/model.test.js holds its
 * events to Chromium's. What is not a member of `HTMLVideoElement` is for the rest of the model.
 */
export class ModelVideo extends ModelElement {
  readyState = HAVE_NOTHING;
  paused = true;
  error = null;
  preload = 'metadata';
  crossOrigin = null;
  defaultPlaybackRate = 1;
  firstElementChild = null;
  textTracks = Object.assign(new ModelElement(), { [Symbol.iterator]: () => [].values() });

  /** When the frame that it holds began, or null. */
  frame = null;
  /** Told of each stretch of the file that is heard, and of how long that took. */
  onSound = () => {};

  #browser;
  #ways;
  #src = '';
  #download;
  #feeder;
  #time = 0;
  #timeReadAt = 0;
  /** The clock stands still until then, as it does for a moment when it sets off. */
  #startsAt = 0;
  #rate = 1;
  #volume = 1;
  #muted = false;
  #hasPlayed = false;
  #hasStalled = false;
  #hasHadData = false;
  /** `{ doneAt }` during a seek. */
  #seek;
  /** After a seek: its target, and when its frame replaces the old one. */
  #arrival;
  /** What a frame callback is to be told of a frame that it has not heard of. */
  #unreported;
  #frameCallbacks = new Map();
  #lastCallback = 0;
  #pendingPlays = [];
  #lastFired = { timeupdate: 0, progress: -BEAT };
  /** Events of an earlier source are dropped. */
  #loads = 0;

  constructor(browser) {
    super();
    this.#browser = browser;
    this.#ways = browser.ways;
    Object.assign(this, CONSTANTS);
    if (!this.#ways.callbackTime) this.requestVideoFrameCallback = undefined;
  }

  /** hls.js gives a `ManagedMediaSource` to a `<source>` child. */
  get src() {
    return this.#feeder && this.#ways.mediaSource === 'managed' ? '' : this.#src;
  }

  set src(url) {
    this.#src = url;
    this.#open(url);
  }

  get currentSrc() {
    return this.#src;
  }

  get duration() {
    return this.readyState ? this.#download.file.length : NaN;
  }

  get videoWidth() {
    return this.readyState && this.#download.file.fps ? 640 : 0;
  }

  get videoHeight() {
    return (this.videoWidth * 9) / 16;
  }

  get networkState() {
    if (!this.#download) return 0;
    return this.#download.isIdle || this.error ? this.NETWORK_IDLE : this.NETWORK_LOADING;
  }

  get buffered() {
    return asTimeRanges(this.#download?.ranges ?? []);
  }

  get seekable() {
    return asTimeRanges(this.readyState ? [[0, this.duration]] : []);
  }

  get played() {
    return { length: Number(this.#hasPlayed) };
  }

  get seeking() {
    return !!this.#seek;
  }

  get ended() {
    return !this.#seek && this.currentTime >= this.duration;
  }

  get currentTime() {
    this.#runClock();
    return this.#time;
  }

  set currentTime(time) {
    const { random } = this.#browser;
    this.#runClock();
    this.#time = Math.max(Math.min(time, this.duration || Infinity), 0);
    if (!this.readyState) return;
    const fallsShort = this.#ways.seekFallsShort && !this.#arrival?.fellShort && random.chance(0.1);
    const shortBy = fallsShort ? random.between(0, Math.min(this.#ways.seekFallsShort, this.#time)) : 0;
    this.#seek = { doneAt: this.#now + random.between(0.02, 0.09), shortBy };
    this.#hasStalled = false;
    this.#fire('seeking');
    if (this.#ways.seekLacksData || this.#ahead === 0) this.#setReadyState(HAVE_METADATA);
  }

  get playbackRate() {
    return this.#rate;
  }

  set playbackRate(rate) {
    if (rate === this.#rate) return;
    this.#runClock();
    this.#rate = rate;
    this.#startsAt = Math.max(this.#startsAt, this.#now + (this.#ways.rateChangeStop ?? 0));
    this.#fire('ratechange');
  }

  get volume() {
    return this.#volume;
  }

  set volume(volume) {
    if (volume === this.#volume || this.#ways.ignoresVolume) return;
    this.#runClock();
    this.#volume = volume;
    this.#fire('volumechange');
  }

  get muted() {
    return this.#muted;
  }

  set muted(muted) {
    if (muted === this.#muted) return;
    this.#runClock();
    this.#muted = muted;
    this.#fire('volumechange');
  }

  play() {
    if (this.#browser.refusesSound && !this.#muted) return Promise.reject(new DOMException('', 'NotAllowedError'));
    if (this.error?.code === ERRORS.MEDIA_ERR_SRC_NOT_SUPPORTED) {
      return Promise.reject(new DOMException('', 'NotSupportedError'));
    }
    if (this.ended) this.currentTime = 0;
    const promise = new Promise((resolve, reject) => this.#pendingPlays.push({ resolve, reject }));
    if (this.paused) {
      this.#runClock();
      this.paused = false;
      this.#hasPlayed = true;
      this.#fire('play');
      if (this.readyState < HAVE_FUTURE_DATA) this.#fire('waiting');
      else this.#setOff();
    } else if (this.readyState >= HAVE_FUTURE_DATA) this.#settlePlays();
    return promise;
  }

  pause() {
    if (this.paused) return;
    this.#runClock();
    this.paused = true;
    this.#fire('timeupdate', 'pause');
    this.#settlePlays('AbortError');
  }

  load() {
    this.#open(this.#src);
  }

  removeAttribute(name) {
    if (name === 'src') this.#src = '';
  }

  canPlayType(type) {
    return /mpegurl/i.test(type) && !this.#ways.navigator.vendor.startsWith('Apple') ? '' : 'maybe';
  }

  requestVideoFrameCallback(callback) {
    this.#frameCallbacks.set(++this.#lastCallback, callback);
    return this.#lastCallback;
  }

  cancelVideoFrameCallback(handle) {
    this.#frameCallbacks.delete(handle);
  }

  getAttributeNames = () => [];
  replaceChildren() {}
  replaceWith() {}

  /** Gives it a Media Source, which `feeder` fills from this address. */
  feed(url, feeder) {
    this.#src = `blob:${url}`;
    this.#open(url, feeder);
  }

  /** As `new VideoFrame(video)`. */
  grabFrame() {
    if (this.frame === null || !this.#ways.timestamp) return undefined;
    return { frame: this.frame, timestamp: this.#ways.timestamp(this.#report()) * 1e6, close() {} };
  }

  /** All that goes on in a video by itself, between two refreshes of the screen. */
  refresh() {
    if (!this.#download || this.error) return;
    this.#runClock();
    if (this.#isRunning && this.#ahead === 0) {
      this.#hasStalled = true;
      this.#setReadyState(HAVE_CURRENT_DATA);
    }
    if (this.#hasPlayed || !this.#ways.loadsOnlyWhenPlayed || this.#feeder) this.#receive();
    if (!this.readyState || this.error) return;
    if (this.#seek) this.#finishSeek();
    else this.#playOn();
    this.#present();
  }

  /** The frame callbacks that are due in a rendering of the page, each ready to be called. */
  takeFrameCallbacks() {
    const report = this.#unreported;
    if (!report || !this.#frameCallbacks.size) return [];
    this.#unreported = undefined;
    const mediaTime = this.#ways.callbackTime(report);
    return [...this.#frameCallbacks].map(([handle, callback]) => () => {
      if (this.#frameCallbacks.delete(handle)) callback(this.#now * 1000, { mediaTime });
    });
  }

  get #now() {
    return this.#browser.clock.now();
  }

  /** Seconds that are buffered from the playhead on. The file's end counts as plenty. */
  get #ahead() {
    const reach = this.#download.reach(this.#time);
    const hasAll = reach >= this.duration && this.#download.ranges.at(-1)?.[1] >= this.duration;
    return hasAll ? Infinity : reach - this.#time;
  }

  get #isRunning() {
    return !this.paused && !this.#seek && !this.error && this.readyState >= HAVE_FUTURE_DATA;
  }

  #fire(...types) {
    const load = this.#loads;
    for (const type of types) {
      this.#lastFired[type] = this.#now;
      this.#browser.clock.after(0, () => load === this.#loads && this.dispatchEvent({ type }));
    }
  }

  #settlePlays(errorName) {
    for (const { resolve, reject } of this.#pendingPlays.splice(0)) {
      this.#browser.clock.after(0, () => (errorName ? reject(new DOMException('', errorName)) : resolve()));
    }
  }

  #open(url, feeder) {
    this.#runClock();
    this.#loads++;
    if (this.#download) this.#fire('emptied');
    this.#settlePlays('AbortError');
    Object.assign(this, { readyState: HAVE_NOTHING, paused: true, error: null, frame: null });
    this.#download = url ? new Download(url, this.#browser.network, feeder) : undefined;
    this.#feeder = feeder;
    this.#time = 0;
    this.#seek = this.#arrival = this.#unreported = undefined;
    this.#hasStalled = this.#hasHadData = false;
    this.playbackRate = this.defaultPlaybackRate;
  }

  #runClock() {
    const elapsed = this.#now - Math.max(this.#timeReadAt, this.#startsAt);
    this.#timeReadAt = this.#now;
    if (elapsed <= 0 || !this.#isRunning) return;
    const from = this.#time;
    this.#time = Math.min(from + elapsed * this.#rate, this.#download.reach(from));
    const lead = SOUND_LEAD * this.#rate;
    if (!this.#muted && this.#volume > 0 && this.#time > from) this.onSound(from + lead, this.#time + lead, this.#rate);
  }

  #setOff() {
    this.#startsAt = this.#now + this.#browser.random.between(0, 0.03);
    this.#fire('playing');
    this.#settlePlays();
  }

  #setReadyState(state) {
    const before = this.readyState;
    if (state === before) return;
    this.#runClock();
    this.readyState = state;
    if (before >= HAVE_FUTURE_DATA && !this.paused) this.#fire(...(this.#seek ? [] : ['timeupdate']), 'waiting');
    if (state >= HAVE_CURRENT_DATA && !this.#hasHadData) this.#fire('loadeddata');
    this.#hasHadData ||= state >= HAVE_CURRENT_DATA;
    if (state < HAVE_FUTURE_DATA) return;
    this.#fire('canplay');
    if (!this.paused) this.#setOff();
  }

  #receive() {
    const feeder = this.#feeder;
    const { clock } = this.#browser;
    const isAtFirstPlace = this.#time === 0 && !this.#seek && !this.#hasHadData;
    const playhead = feeder && isAtFirstPlace ? feeder.start : this.#time;
    const outcome = this.#download.step(playhead, this.#hasPlayed || this.preload === 'auto');
    if (outcome === 'data') {
      if (!this.readyState) {
        this.readyState = HAVE_METADATA;
        this.#fire('durationchange', ...(this.videoWidth ? ['resize'] : []), 'loadedmetadata');
      }
      if (this.#now < this.#lastFired.progress + BEAT) return;
      if (!feeder) return this.#fire('progress');
      this.#lastFired.progress = this.#now;
      clock.after(0, feeder.onData);
    } else if (outcome && feeder) clock.after(0, () => feeder.onError(outcome));
    else if (outcome) {
      this.error = { ...ERRORS, code: this.readyState ? ERRORS.MEDIA_ERR_NETWORK : ERRORS.MEDIA_ERR_SRC_NOT_SUPPORTED };
      this.#fire('error');
      if (!this.readyState) this.#settlePlays('NotSupportedError');
      if (this.#ways.pausesOnError && !this.paused) {
        this.paused = true;
        this.#fire('pause');
      }
    }
  }

  #finishSeek() {
    const { random } = this.#browser;
    const { doneAt, shortBy } = this.#seek;
    if (this.#now < doneAt || this.#ahead < ENOUGH) return;
    this.#time -= shortBy;
    // On a busy machine the frame comes some time after the event.
    const showsAt = this.#now + (random.chance(0.2) ? random.between(0, 0.08) : 0);
    this.#arrival = { sought: this.#time, showsAt, fellShort: shortBy > 0 };
    this.#seek = undefined;
    this.#fire('timeupdate', 'seeked');
    this.#setReadyState(HAVE_ENOUGH_DATA);
  }

  #playOn() {
    const wanted = (this.#feeder && this.#hasStalled && this.#ways.wantsAfterStall) || ENOUGH;
    if (this.#ahead >= wanted) this.#setReadyState(HAVE_ENOUGH_DATA);
    if (!this.#isRunning) return;
    if (this.#time >= this.duration) {
      this.paused = true;
      this.#fire('timeupdate', 'pause', 'ended');
    } else if (this.#now >= this.#lastFired.timeupdate + BEAT) this.#fire('timeupdate');
  }

  #present() {
    const { fps, length } = this.#download.file;
    const arrival = this.#arrival;
    if (!fps || this.#seek || this.readyState < HAVE_CURRENT_DATA || this.#now < arrival?.showsAt) return;
    const isFirst = this.frame === null || (arrival && !arrival.isShown);
    if (!isFirst && !this.#isRunning && !this.ended) return;
    // A frame is chosen for the coming refresh, so it is a little ahead of a clock that runs.
    const time = this.#time + (isFirst ? 0 : 0.008 * this.#rate);
    const frame = Math.min(Math.floor(time * fps + 1e-6), Math.ceil(length * fps) - 1) / fps;
    if (arrival) arrival.isShown = true;
    // A seek within one frame presents no new one.
    if (frame === this.frame) return;
    this.frame = frame;
    this.#unreported = this.#report(isFirst && this.#time === arrival?.sought ? arrival.sought : undefined);
  }

  #report(sought) {
    return { frame: this.frame, clock: this.#time, sought, isFed: !!this.#feeder };
  }
}
