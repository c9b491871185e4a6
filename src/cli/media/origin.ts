import { clockOrigin, MAX_LEAD_IN } from '../../format/lead-in.js';

export interface Starts {
  isMp4: boolean;
  /** The earliest timestamp of any track, in seconds. */
  start: number;
  pictureStart?: number;
}

/** Firefox and WebKit misplace the frames of such an MP4, and Chromium cannot seek into its last seconds. */
export const hasLateClock = ({ isMp4, start }: Starts): boolean => isMp4 && start > MAX_LEAD_IN;

export const lateClockWarning = (name: string): { code: string; message: string } => ({
  code: 'late-clock',
  message: `The clock of ${name} does not begin at 0, so some browsers show other frames for its timecodes than an export has.`,
});

/** The timestamp at which the source clock starts. */
export function sourceClockOrigin({ isMp4, start, pictureStart }: Starts): number {
  // An ordinary MP4 hides the lead-in by itself, and a browser takes its clock as it is.
  if (isMp4 && start <= 0) return 0;
  return clockOrigin(start, pictureStart);
}
