import { watch as watchInPlayer } from '../../ui/watch.js';
import type { Workspace } from '../workspace.js';

export type View = (workspace: Workspace) => unknown;

/** The player's `watch`, which hands a view whatever it is given, with the editor's types. */
export const watch = watchInPlayer as unknown as <Subject>(
  view: (subject: Subject) => unknown,
  subject: Subject,
) => unknown;
