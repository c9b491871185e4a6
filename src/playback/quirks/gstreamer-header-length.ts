// Seen in WebKitGTK 2.50 with MPEG-TS: hls.js writes the stream's length into each header that it makes. After a second
// header, as for another level, frames whose own timestamps lie past that length are dropped. With `clockLead`, all do.
import Hls from 'hls.js';
import { boxesAt, hasLongTimes, viewOf } from '../sources/hls/boxes.js';
import { isGStreamer } from './engines.js';

/** The boxes that state a length, and where it is in them with short times. Long ones put it 8 bytes later. */
const LENGTHS = [
  { path: ['moov', 'mvhd'], at: 16 },
  { path: ['moov', 'trak', 'tkhd'], at: 20 },
  { path: ['moov', 'trak', 'mdia', 'mdhd'], at: 16 },
];

function clearLengths(header: DataView): void {
  for (const { path, at } of LENGTHS) {
    for (const box of boxesAt(header, ...path)) {
      if (hasLongTimes(box)) box.setBigUint64(at + 8, 0n);
      else box.setUint32(at, 0);
    }
  }
}

export function clearHeaderLengths(hls: Hls): void {
  if (!isGStreamer()) return;
  hls.on(Hls.Events.BUFFER_CODECS, (_, { audio, video }) => {
    for (const track of [audio, video]) if (track?.initSegment) clearLengths(viewOf(track.initSegment));
  });
}
