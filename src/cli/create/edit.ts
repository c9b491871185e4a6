import type { Item } from '../../format/model.js';
import type { Findings } from './examine.js';
import { findSilences, type Silence, type Span } from './sound/silence.js';

export interface Proposal extends Silence {
  /** False where something is being shown in silence, which is the lecturer's to judge. */
  isCut: boolean;
}

/** A slide that announces the break, and the one after it. */
const MAX_CHANGES_IN_BREAK = 2;
const MAX_LIVE_SHARE = 0.5;

/** The silences, and whether each is cut. One in the middle is kept when it may be a demonstration or a silent film. */
export function proposeEdit({ levels, showings, motion }: Findings, captions: Span[], length: number): Proposal[] {
  const isBusy = ({ from, to }: Span): boolean =>
    showings.filter(({ time }) => time > from && time < to).length > MAX_CHANGES_IN_BREAK ||
    (showings.length > 0 && motion!.liveShare(from, to) > MAX_LIVE_SHARE);
  return findSilences(levels, captions, length).map((silence) => ({
    ...silence,
    isCut: silence.where !== 'break' || !isBusy(silence),
  }));
}

/** A break is written as a stop and a start, since a `break` point would end at the next slide. */
export const editPointsOf = (proposals: Proposal[]): Item[] =>
  proposals
    .filter(({ isCut }) => isCut)
    .flatMap(({ where, from, to }): Item[] => [
      ...(where === 'start' ? [] : [{ time: from, hidden: true, editPoint: 'stop' as const }]),
      ...(where === 'end' ? [] : [{ time: to, hidden: true, editPoint: 'start' as const }]),
    ]);
