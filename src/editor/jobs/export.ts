import type { Workspace } from '../workspace.js';
import type { Jobs } from './jobs.js';
import { mayStart } from './may-start.js';

/** Resolves to whether the file has what the editor shows. One that has it already is left alone, in whatever version. */
async function isSaved(workspace: Workspace): Promise<boolean> {
  const { project, document } = workspace;
  workspace.finishTyping();
  await project.refresh();
  // The user may go on editing while a save is under way.
  while (document.isDirty || project.hasNewerFile) if (!(await workspace.save())) return false;
  return true;
}

export async function exportLecture(jobs: Jobs): Promise<void> {
  const { workspace } = jobs;
  if (!mayStart(jobs, 'Export') || !(await isSaved(workspace))) return;
  const job = await jobs.run('export', { document: workspace.project.name });
  // A browser may block this so long after the click. The job's card has a link.
  if (job?.kind === 'export' && job.state === 'done') window.open(job.result.url, '_blank', 'noopener');
}
