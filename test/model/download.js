import { REFRESH } from './clock.js';

/** Seconds that are buffered ahead before the first play, and after. */
const IDLE_AHEAD = 2;
const AHEAD = 20;
/** Seconds before the place that is asked for at which its keyframe lies. */
const FROM_KEYFRAME = 0.3;

/** What a video has of its file, and gets of it at each refresh of the screen. */
export class Download {
  /** Pairs of seconds, in order and apart. */
  ranges = [];
  hasMetadata = false;
  isIdle = false;

  #url;
  #network;
  #feeder;
  /** Where the open request has got to, and the seconds until its answer begins. */
  #request;
  #failingFor = 0;

  /** `feeder` is given by a source that feeds the video by script: see stream.js and ranged.js. */
  constructor(url, network, feeder) {
    this.#url = url;
    this.#network = network;
    this.#feeder = feeder;
    this.file = network.file(url);
  }

  /** How far the data reaches from this time, which is that time itself if it has none. */
  reach(time) {
    for (const [from, to] of this.ranges) if (from <= time && time <= to) return to;
    return time;
  }

  /** Gives `data` if any came, or the fault that has ended the download. */
  step(playhead, isEager) {
    const needed = this.hasMetadata ? this.#needed(playhead, isEager ? AHEAD : IDLE_AHEAD) : -1;
    this.isIdle = needed === undefined;
    if (this.isIdle) return undefined;
    if (this.#request?.at !== needed) this.#request = { at: needed, wait: this.#network.latency, isNew: true };

    const request = this.#request;
    const seconds = this.#feeder?.pull ? this.#feeder.pull(needed) : this.#receive(request);
    if (seconds?.fault) return seconds.fault;
    if (!seconds) return undefined;

    if (this.hasMetadata) {
      request.at = Math.min(needed + seconds, this.file.length);
      this.#add(Math.max(needed - (request.isNew ? FROM_KEYFRAME : 0), 0), request.at);
      request.isNew = false;
    }
    this.hasMetadata = true;
    return 'data';
  }

  /** The seconds of video that have come, or the `{ fault }` that ends the download. */
  #receive(request) {
    const fault = this.#network.fault(this.#url);
    this.#failingFor = fault && fault !== 'hang' ? this.#failingFor + REFRESH : 0;
    if (this.#failingFor > (this.#feeder?.patience(fault) ?? this.#network.latency)) return { fault };
    return fault || (request.wait -= REFRESH) > 0 ? 0 : this.#network.speedOf(this.#url) * REFRESH;
  }

  /** The first time from the playhead on that is missing, unless enough lies before it. */
  #needed(playhead, enough) {
    let time = playhead;
    for (let ahead = 0; ;) {
      const reach = this.reach(time);
      ahead += reach - time;
      if (ahead >= enough || reach >= this.file.length) return undefined;
      time = this.#feeder ? this.#feeder.nextNeeded(reach) : reach;
      if (time === undefined || time === reach) return time;
    }
  }

  #add(from, to) {
    const touching = this.ranges.filter(([start, end]) => start <= to && end >= from);
    const joined = [Math.min(from, touching[0]?.[0] ?? from), Math.max(to, touching.at(-1)?.[1] ?? to)];
    this.ranges = [...this.ranges.filter((range) => !touching.includes(range)), joined].sort(([a], [b]) => a - b);
  }
}
