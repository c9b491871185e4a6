// hls.js puts a fragment's first decoding time where the playlist says that the fragment begins. With B-frames the first
// picture is shown later than that, so all of the stream runs a few frames behind the recording's clock.
import Hls from 'hls.js';
import { boxesAt, getUint64, hasLongTimes, viewOf } from '../../../format/mp4-boxes.js';

/** Seconds. Anything more is a stream that we have not understood. */
const LARGEST_DELAY = 1;
const HAS_DATA_OFFSET = 0x1;
const HAS_FIRST_FLAGS = 0x4;
const SAMPLE_FIELDS_BEFORE_DELAY = [0x100, 0x200, 0x400];
const HAS_DELAY = 0x800;

interface PictureTrack {
  id: number;
  timescale: number;
  /** What the edit list takes off each time, in the track's units. */
  skipped: number;
}

/** Says, from the first fragment of picture that is appended, where the recording's 0 is on the video's clock. */
export function findOrigin(hls: Hls, onFound: (origin: number) => void): void {
  let track: PictureTrack | undefined;
  hls.on(Hls.Events.BUFFER_APPENDING, function look(_, { type, data, frag, offset = 0 }) {
    if (type === 'audio') return;
    const view = viewOf(data);
    try {
      track ??= readPictureTrack(view);
      const firstShown = track && readFirstShown(view, track);
      if (firstShown === undefined) return;
      const delay = firstShown + offset - frag.playlistOffset;
      if (delay > 0 && delay < LARGEST_DELAY) onFound(delay);
    } catch {
      // The browser will say what is wrong with these boxes, if anything is.
    }
    hls.off(Hls.Events.BUFFER_APPENDING, look);
  });
}

/** A track's id and its timescale each follow two times. */
const fieldAfterTimes = (box: DataView): number => box.getUint32(hasLongTimes(box) ? 20 : 12);

function readPictureTrack(init: DataView): PictureTrack | undefined {
  const trak = boxesAt(init, 'moov', 'trak').find((each) => boxesAt(each, 'mdia', 'minf', 'vmhd').length);
  if (!trak) return undefined;
  // Media Source heeds only an edit list's first entry, and not if that is an empty one, whose time is -1.
  const [edits] = boxesAt(trak, 'edts', 'elst');
  const mediaTime = edits?.getUint32(4) ? edits.getInt32(hasLongTimes(edits) ? 20 : 12) : 0;
  return {
    id: fieldAfterTimes(boxesAt(trak, 'tkhd')[0]!),
    timescale: fieldAfterTimes(boxesAt(trak, 'mdia', 'mdhd')[0]!),
    skipped: Math.max(mediaTime, 0),
  };
}

/** When the fragment's first picture is shown, in seconds on the stream's own clock. */
function readFirstShown(fragment: DataView, { id, timescale, skipped }: PictureTrack): number | undefined {
  const traf = boxesAt(fragment, 'moof', 'traf').find((each) => boxesAt(each, 'tfhd')[0]?.getUint32(4) === id);
  if (!traf) return undefined;
  const tfdt = boxesAt(traf, 'tfdt')[0]!;
  const decoded = hasLongTimes(tfdt) ? getUint64(tfdt, 4) : tfdt.getUint32(4);

  const trun = boxesAt(traf, 'trun')[0]!;
  const flags = trun.getUint32(0);
  const fieldsBefore = [HAS_DATA_OFFSET, HAS_FIRST_FLAGS, ...SAMPLE_FIELDS_BEFORE_DELAY].filter((flag) => flags & flag);
  const delay = flags & HAS_DELAY ? trun.getInt32(8 + 4 * fieldsBefore.length) : 0;
  return (decoded + delay - skipped) / timescale;
}
