import { Alarm } from '../../../common/clock.js';
import { nested } from '../../../common/scope.js';
import { failureOfAnswer, FetchFailure, FIRST_PATIENCE, PASSING, PATIENCE, reasonOf } from '../../network/policy.js';
import { Slots } from '../../network/slots.js';
import { whenRunDry } from '../../video.js';
import type { Failure, SourceRequest } from '../source.js';
import { rangeInit, type Answer } from './find-index.js';
import { isSameVersion, versionOf, type Version } from './version.js';

/** Reads whose waits are remembered. A server that limits requests holds up only some of them. */
const LATEST_READS = 30;

/** A file that can be read in parts. */
export interface Ranges {
  /** Its size in bytes, if CORS lets us see that. */
  readonly size: number | undefined;
  /** Changes when the file does, as far as the server says. */
  readonly version: string;
  /** The most seconds that one of the latest reads took to begin, with its retries. */
  readonly roundTrip: number;
  /** The bytes `[start, end)` as they come, or as many of them as the file has. */
  read(start: number, end: number, signal: AbortSignal): AsyncIterable<Uint8Array>;
}

/**
 * Reads ranges under the policy for faults. A read goes on from where it broke, for as long as that takes. It throws
 * only for an answer that is of no use, and for a refusal once the buffer has played out.
 */
export class RangeReader implements Ranges {
  readonly #request: SourceRequest;
  readonly #slots: Slots;
  readonly #waits: number[];
  readonly #version: Version;
  #url: string;
  #refusal?: Failure;

  constructor(request: SourceRequest, first: Pick<Answer, 'headers' | 'wait'>) {
    this.#version = versionOf(first.headers);
    this.#waits = [first.wait];
    this.#request = request;
    this.#url = request.url;
    this.#slots = new Slots(request.mostRequests);
  }

  get size(): number | undefined {
    return this.#version.size;
  }

  get version(): string {
    const [tag, date] = this.#version.validators;
    return `${this.size} ${date ?? tag}`;
  }

  get roundTrip(): number {
    return Math.max(0, ...this.#waits);
  }

  /** Set when a read has thrown because the file is refused. */
  get refusal(): Failure | undefined {
    return this.#refusal;
  }

  async *read(start: number, end: number, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    const { recovery, listener, video, platform } = this.#request;
    const askedAt = platform.clock.now();
    const tries = recovery.tries('vital');
    let patience = FIRST_PATIENCE;
    let refusals = 0;
    for (let offset = start; offset < Math.min(end, this.size ?? Infinity);) {
      const url = this.#url;
      const from = offset;
      try {
        for await (const chunk of this.#readOnce(offset, end, patience, signal)) {
          if (offset === start) this.#noteWait(platform.clock.now() - askedAt);
          offset += chunk.length;
          refusals = 0;
          tries.reset();
          listener.onData();
          yield chunk;
        }
        if (offset === from) return;
      } catch (cause) {
        if (!(cause instanceof FetchFailure)) throw cause;
        const { fault } = cause;
        const reason = reasonOf(cause);
        listener.onFault(reason);
        patience = PATIENCE;
        const pause = tries.after(fault, signal);
        if (pause) await pause;
        else if (++refusals === 1) await this.#renew(url, signal);
        else if (refusals === 2) await whenRunDry(video, signal).then(() => this.#renew(url, signal));
        else {
          this.#refusal = { reason, fault };
          throw cause;
        }
      }
    }
  }

  #noteWait(seconds: number): void {
    if (this.#waits.push(seconds) > LATEST_READS) this.#waits.shift();
  }

  async #renew(stale: string, signal: AbortSignal): Promise<void> {
    if (this.#url === stale) this.#url = (await this.#request.renewAddress(signal)) ?? this.#url;
  }

  /** One request. It yields nothing only at the file's end, and never more than was asked for. */
  async *#readOnce(start: number, end: number, patience: number, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    const request = nested(signal);
    const alarm = new Alarm(this.#request.platform.clock, request.signal);
    const expectData = (): void => alarm.set(patience, () => request.abort());
    try {
      await this.#slots.take(request.signal);
      expectData();
      const response = await this.#fetch(start, end, request.signal);
      if (response.status === 416 && this.size === undefined) return;
      const body = this.#bodyOf(response, start).getReader();
      let left = end - start;
      for (let chunk = await body.read(); !chunk.done; chunk = await body.read()) {
        if (chunk.value.length > left) {
          yield chunk.value.subarray(0, left);
          return;
        }
        left -= chunk.value.length;
        expectData();
        yield chunk.value;
      }
      if (left === end - start) throw new FetchFailure('An empty answer.', PASSING, this.#url);
    } catch (cause) {
      signal.throwIfAborted();
      if (request.signal.aborted) throw new FetchFailure(`No data for ${patience} s.`, PASSING, this.#url);
      if (!(cause instanceof TypeError)) throw cause;
      throw new FetchFailure('The connection broke.', PASSING, this.#url);
    } finally {
      request.abort();
    }
  }

  #fetch(start: number, end: number, signal: AbortSignal): Promise<Response> {
    const headers = { range: `bytes=${start}-${end - 1}` };
    return this.#request.platform.network.fetch(this.#url, { ...rangeInit(this.#request), headers, signal });
  }

  #bodyOf(response: Response, start: number): ReadableStream<Uint8Array> {
    const { status, headers, body } = response;
    if (status >= 400 && status !== 416) throw failureOfAnswer(response, this.#url);
    if (status !== 206 || !body) throw new Error(`HTTP ${status} for a range`);
    if (headers.get('content-range')?.startsWith(`bytes ${start}-`) === false) throw new Error('another range came');
    if (!isSameVersion(versionOf(headers), this.#version)) throw new Error('the file has changed');
    return body;
  }
}
