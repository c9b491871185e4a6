import type { Segment } from '../../format/timeline/timeline.js';

/** Ticks a second. Milliseconds and the usual frame rates are whole numbers of them, so comparisons are exact. */
export const PICTURE_CLOCK = 90_000;
const SAMPLE_RATE = 48_000;

/** An ffmpeg expression that finds the segment for `pts` by halving, so that a thousand cuts cost little more than one. */
function bySegment(
  segments: readonly Segment[],
  pts: string,
  rate: number,
  value: (segment: Segment) => string,
): string {
  if (segments.length === 1) return value(segments[0]!);
  const middle = segments.length >> 1;
  const [early, late] = [segments.slice(0, middle), segments.slice(middle)].map((half) =>
    bySegment(half, pts, rate, value),
  );
  return `if(lt(${pts},${Math.round(segments[middle]!.from * rate)}),${early},${late})`;
}

/** Keeps `[from, to)` of each segment. The trim only spares ffmpeg from decoding what follows the last one. */
function keep(prefix: '' | 'a', segments: readonly Segment[], rate: number): string[] {
  const within = ({ from, to }: Segment): string =>
    `gte(pts,${Math.round(from * rate)})${to < Infinity ? `*lt(pts,${Math.round(to * rate)})` : ''}`;
  const { to } = segments.at(-1)!;
  return [
    ...(to < Infinity ? [`${prefix}trim=end=${to + 1}`] : []),
    `${prefix}select='${bySegment(segments, 'pts', rate, within)}'`,
  ];
}

/** Each kept frame goes to its own time on the edited clock, so that no number of cuts puts it out of step. */
export function pictureFilters(segments: readonly Segment[], origin: number): string {
  const shift = ({ from, start }: Segment): string => `${Math.round((from - start) * PICTURE_CLOCK)}`;
  return [
    `settb=1/${PICTURE_CLOCK}`,
    `setpts=PTS-${Math.round(origin * PICTURE_CLOCK)}`,
    ...keep('', segments, PICTURE_CLOCK),
    // The first frame is brought forward to 0, or there would be no picture at the start.
    `setpts='if(N,PTS-${bySegment(segments, 'PTS', PICTURE_CLOCK, shift)},0)'`,
    // It borrows from neighbouring frames, so it must come after the cut.
    'yadif=deint=interlaced',
    'scale=round(iw*sar/2)*2:round(ih/2)*2',
    'setsar=1',
    'format=yuv420p',
  ].join(',');
}

/** Sound is selected in blocks, so they are made as short as the cuts need: a timecode has at most milliseconds. */
export function soundFilters(segments: readonly Segment[], origin: number, length: number): string {
  const edges = segments.flatMap(({ from, to }) => (to < Infinity ? [from, to] : [from]));
  const block = [20, 10].find((size) => edges.every((edge) => Math.round(edge * 1000) % size === 0)) ?? 1;
  return [
    `asetpts=PTS-${origin.toFixed(6)}/TB`,
    // Gaps and a late or short track become silence, so that a sample's number gives its time.
    `aresample=${SAMPLE_RATE}:async=1:min_hard_comp=0.05:first_pts=0`,
    `apad=whole_dur=${Math.min(length, edges.at(-1)!)}`,
    `asetnsamples=n=${(block * SAMPLE_RATE) / 1000}:p=0`,
    `asettb=1/${SAMPLE_RATE}`,
    'asetpts=N',
    ...keep('a', segments, SAMPLE_RATE),
    'asetpts=N',
  ].join(',');
}
