export type { Cue } from './cue.js';
export { editCues, partlyCut } from './edit.js';
export { distinctLabels } from './labels.js';
export { MAX_CAPTION_BYTES, readCaptions } from './read.js';
export { withSpeakerNames } from './speakers.js';
export { transcriptOf } from './transcript.js';
export { cueFromVtt } from './vtt.js';
export { vttDataUrl, writeVtt } from './write.js';
