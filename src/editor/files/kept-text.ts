// A downloaded page plays the whole recording by its edit points, so all that it holds stays on the source clock.
import { editCues, type Cue } from '../../format/captions/index.js';
import { cutsOf, withItems } from '../../format/edit/edit-points.js';
import type { Caption, MetaCast } from '../../format/model.js';
import { planProgramme } from '../../format/timeline/programme.js';
import { Timeline, type EditedTime } from '../../format/timeline/timeline.js';
import { applyEdits } from '../../format/write/apply-edits.js';
import { toSourceTime } from '../clock.js';

export interface Texts {
  cast: MetaCast;
  /** The captions that could be read. */
  tracks: (Caption & { cues: Cue[] })[];
}

/** Each kept stretch is edited by itself, so that no cue reaches into a cut, where the player would shorten it again. */
function keptCues(cues: Cue[], { segments, sourceLength }: Timeline): Cue[] {
  return segments.flatMap((segment) => {
    const alone = new Timeline([segment], sourceLength);
    const toSource = (time: number): number => alone.toSource(time as EditedTime);
    return editCues(cues, alone).map((cue) => ({ ...cue, start: toSource(cue.start), end: toSource(cue.end) }));
  });
}

/** The same cuts, with only the chapters, slides, downloads and captions that an export would keep. */
export function withoutCutText({ cast, tracks }: Texts, length?: number): Texts {
  const cuts = cutsOf(cast);
  if (!cuts.length) return { cast, tracks };
  const { timeline } = planProgramme(cast, { length });
  // The page's `type` attribute may show slides that the document's own type does not.
  const { items, downloads } = applyEdits({ ...cast, type: 'webinar' }, { length });
  const kept = items.map((item) => ({ ...item, time: toSourceTime(timeline.toSource(item.time as EditedTime)) }));
  return {
    cast: withItems({ ...cast, items: [], downloads }, kept, cuts),
    tracks: tracks.map((track) => ({ ...track, cues: keptCues(track.cues, timeline) })),
  };
}
