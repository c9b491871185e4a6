/** Seconds by which the clocks of two segments may differ through rounding. */
const MAX_SEAM = 0.02;

/**
 * A stream writes a cue into each segment that it reaches into, whole or clipped to that segment. hls.js knows the repeat
 * only if its times and its identifier are just the same. This makes them one cue again.
 */
export function joinRepeatedCues(track: TextTrack): void {
  const lastByText = new Map<string, VTTCue>();
  for (const cue of [...(track.cues ?? [])] as VTTCue[]) {
    const last = lastByText.get(cue.text);
    if (last && cue.startTime <= last.endTime + MAX_SEAM) {
      last.endTime = Math.max(last.endTime, cue.endTime);
      track.removeCue(cue);
    } else lastByText.set(cue.text, cue);
  }
}
