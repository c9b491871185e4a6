// Makes Chromium report and behave as Apple's browsers do, by WebKit's source. Each change returns a function that undoes it.
import { NAVIGATORS } from '../model/engines.js';
import { replace, zeroCallbackTimes, zeroTimestamps } from './frame-time-faults.js';
import { until } from './waiting.js';

const reportAs = (browser) =>
  Object.entries(browser).map(
    ([name, value]) =>
      () =>
        replace(Navigator.prototype, name, { get: () => value }),
  );

const ignoreVolume = () => replace(HTMLMediaElement.prototype, 'volume', { get: () => 1, set() {} });

/** The managed source that opened last. */
let managedSource;

class ManagedMediaSource extends MediaSource {
  streaming = false;

  constructor() {
    super();
    this.addEventListener('sourceopen', () => {
      managedSource = this;
      this.streaming = true;
      this.dispatchEvent(new Event('startstreaming'));
    });
  }
}

/** Drops `[from, to)` from that source, as a system that is short of memory does. */
export async function dropManagedData(from, to) {
  const buffers = [...managedSource.sourceBuffers];
  await until(() => buffers.every(({ updating }) => !updating));
  for (const buffer of buffers) {
    buffer.remove(from, to);
    // A real system does not keep a buffer busy, so an append must not throw meanwhile. Its data is lost too.
    buffer.appendBuffer = () => {};
  }
  // The `updateend` of an append that has just ended may still be to come.
  await until(() => buffers.every(({ updating }) => !updating));
  for (const buffer of buffers) {
    delete buffer.appendBuffer;
    buffer.dispatchEvent(new Event('bufferedchange'));
  }
}

const addManagedMediaSource = () => replace(window, 'ManagedMediaSource', { value: ManagedMediaSource });

function removeMediaSource() {
  const undo = replace(window, 'MediaSource', { value: undefined });
  delete window.MediaSource;
  return undo;
}

const FRAME_TIMES = [zeroTimestamps, zeroCallbackTimes];
const IOS = [...FRAME_TIMES, ignoreVolume];

export const MAC = [...reportAs(NAVIGATORS.mac), ...FRAME_TIMES, addManagedMediaSource];
export const IPAD = [...reportAs(NAVIGATORS.iPad), ...IOS, addManagedMediaSource];
/** Before iOS 17.1. */
export const OLD_IPHONE = [...reportAs(NAVIGATORS.iPhone), ...IOS, removeMediaSource];
export const IPHONE = [...OLD_IPHONE, addManagedMediaSource];

/** Makes these changes for the tests of the enclosing `describe`. */
export function imitate(changes) {
  let undo;
  before(() => (undo = changes.map((change) => change())));
  after(() => undo.forEach((each) => each()));
}
