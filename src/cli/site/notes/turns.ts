import { readCaptions, transcriptOf, type Cue } from '../../../format/captions/index.js';

/** What one speaker says before the next begins. Each cue has one line. */
export interface Turn {
  speaker?: string;
  cues: Cue[];
}

/** `Name: words`, as Zoom writes every cue, and as a cue with several voices is read. */
const NAMED_LINE = /^([^:]{1,60}): (.+)/;
/** How broadcast captions and subtitles mark another speaker without naming them. */
const UNNAMED_CHANGE = /^(>>|[-–] )\s*/;
/** The share of cues that must begin with a name before a colon is taken to follow one. */
const MIN_NAMED_SHARE = 0.9;
/** In fewer cues than this, colons may be chance. */
const MIN_NAMED_CUES = 3;

function speakerNames(cues: readonly Cue[]): Set<string> {
  const voices = cues.flatMap(({ speaker }) => speaker ?? []);
  const written = cues.flatMap(({ text }) => NAMED_LINE.exec(text.split('\n')[0]!)?.[1] ?? []);
  const isEveryCueNamed = written.length >= Math.max(MIN_NAMED_CUES, cues.length * MIN_NAMED_SHARE);
  return new Set(isEveryCueNamed ? [...voices, ...written] : voices);
}

/** Each line gets its share of the cue's time. */
function linesOf({ start, end, text, speaker }: Cue): Cue[] {
  const lines = text.split('\n');
  const pace = (end - start) / lines.join('').length;
  let time = start;
  return lines.map((line) => ({ start: time, end: (time += line.length * pace), text: line, speaker }));
}

/** The speech of a WebVTT file, with each line of rolling captions once. */
export function turnsOf(vtt: string): Turn[] {
  const cues = transcriptOf(readCaptions(Buffer.from(vtt)).cues);
  const names = speakerNames(cues);
  const turns: Turn[] = [];
  for (const cue of cues) {
    let { speaker } = cue;
    for (const line of linesOf(cue)) {
      const [, name = '', words = ''] = NAMED_LINE.exec(line.text) ?? [];
      if (names.has(name)) speaker = name;
      const last = turns.at(-1);
      const spoken = { ...line, text: names.has(name) ? words : line.text };
      if (last && last.speaker === speaker && !UNNAMED_CHANGE.test(spoken.text)) last.cues.push(spoken);
      else turns.push({ speaker, cues: [spoken] });
    }
  }
  return turns;
}
