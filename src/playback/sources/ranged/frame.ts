import type { Place, Timing } from './sample-table.js';

/** A picture or a packet of sound as it is to be appended. Its duration is how long it is presented. */
export interface Frame extends Timing {
  /** Where its bytes are in the file, or the bytes themselves. */
  data: Place | Uint8Array;
}

/** A kept stretch of the file, `[from, to)`. */
export interface Kept {
  from: number;
  to: number;
}
