// Recordings that few tests need, and that are made only when one asks for them.
import { RECORDINGS, recordingFolder } from '../cli/recordings.mjs';
import { generateVideo } from './media.mjs';

const encodedAs =
  (...args) =>
  (file) =>
    generateVideo(file, { seconds: 20, args });

const WITH_OTHER_CODECS = [
  { file: 'mpeg4.mp4', make: encodedAs('-c:v', 'mpeg4') },
  { file: 'hevc.mp4', make: encodedAs('-c:v', 'libx265', '-x265-params', 'log-level=error', '-tag:v', 'hvc1') },
];

/** The folder with the recording of this name. */
export const oddRecording = (name) =>
  recordingFolder([...RECORDINGS, ...WITH_OTHER_CODECS].find(({ file }) => file === name));
