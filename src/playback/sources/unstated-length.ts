// A WebM that was written as it was recorded, as MediaRecorder does, does not state its length.
import { Alarm } from '../../common/clock.js';
import { nextEvent, until } from '../../common/scope.js';
import type { SourceRequest } from './source.js';
import type * as WebmChunk from './webm-length.js';

/** Seconds that the chunk may take to load. */
const PATIENCE = 5;

/** In seconds. Reading the file's end is quick; where that cannot be done, the browser is made to find out. */
export async function findLength(request: SourceRequest): Promise<number> {
  const chunk = await loadChunk(request);
  return (await chunk?.readLength(request)) ?? seekToTheEnd(request);
}

const loadChunk = ({ platform, signal }: SourceRequest): Promise<typeof WebmChunk | void> =>
  until<typeof WebmChunk | void>(signal, (done, scope) => {
    const giveUp = (): void => done();
    new Alarm(platform.clock, scope).set(PATIENCE, giveUp);
    platform.network.importChunk<typeof WebmChunk>('webm').then(done, giveUp);
  });

/** The browser then reads all of the file, and knows. */
async function seekToTheEnd({ video, signal }: SourceRequest): Promise<number> {
  for (const time of [Number.MAX_SAFE_INTEGER, 0]) {
    video.currentTime = time;
    await nextEvent(video, 'seeked', signal);
  }
  return video.duration;
}
