import { withText, type Cue } from './cue.js';

/** Puts `Name: ` before the text where the speaker changes. It comes last, after `editCues` and `transcriptOf`. */
export const withSpeakerNames = (cues: readonly Cue[]): Cue[] =>
  cues.map((cue, index) => {
    const changes = cue.speaker && cue.speaker !== cues[index - 1]?.speaker;
    return changes ? withText(cue, `${cue.speaker}: ${cue.text}`) : cue;
  });
