// Changes to a playlist's text before hls.js reads it.
import type { Clock } from '../../../common/clock.js';

/** Target durations for which a playlist must stay the same to count as finished. One that grows does so within 1.5. */
const FINISHED_AFTER = 2;
/** Seconds of lead-in that a sound encoder may have. */
const SOUND_LEAD_IN = 0.05;
const END = '#EXT-X-ENDLIST';
const FRAGMENT = '#EXTINF:';

const isFinished = (text: string): boolean => text.includes(END);

/** Gives a playlist that has stopped growing the `ENDLIST` that its recorder never wrote. */
export function playlistFinisher(clock: Clock): (url: string, text: string) => string {
  const seen = new Map<string, { text: string; since: number }>();
  return (url, text) => {
    const targetDuration = /^#EXT-X-TARGETDURATION:\s*(\d+)/m.exec(text)?.[1];
    if (!targetDuration || isFinished(text)) return text;
    const now = clock.now();
    if (seen.get(url)?.text !== text) seen.set(url, { text, since: now });
    const hasStopped = now - seen.get(url)!.since > FINISHED_AFTER * Number(targetDuration);
    return hasStopped ? `${text}\n${END}\n` : text;
  };
}

/**
 * ffmpeg may end a playlist of sound with a fragment of one packet. hls.js overlooks the lead-in, looks for that packet
 * past the end of the buffer, takes the fragment for a gap, and then never ends the stream.
 */
export function withoutLastPacket(text: string): string {
  const last = text.lastIndexOf(FRAGMENT);
  const isScrap = last > text.indexOf(FRAGMENT) && parseFloat(text.slice(last + FRAGMENT.length)) < SOUND_LEAD_IN;
  return isScrap && isFinished(text) ? `${text.slice(0, last)}${END}\n` : text;
}
