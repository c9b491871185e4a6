/** The levels from the step `at` on. Two pieces may share a step, and then the higher level counts. */
export interface Piece {
  at: number;
  levels: Uint8Array;
}
