import type { Job } from '../../../format/jobs.js';
import { reviewLines } from '../../export/gate/review.js';
import { progressMeter } from '../../media/progress.js';
import { printable, problemLine } from '../../messages.js';

const NOT_DONE = {
  create: 'The lecture was not made',
  deck: 'The slides were not added',
  export: 'Nothing was exported',
};

/** Gives a listener that says in the terminal what the page says of each job. */
export function jobPrinter(): (job: Job) => void {
  const meter = progressMeter();
  return (job) => {
    const [file = ''] = job.files;
    if (job.state === 'running') return job.share === undefined ? undefined : meter.show(job.task, job.share);
    meter.end();
    if (job.state === 'cancelled') return console.error(`${NOT_DONE[job.kind]}: the work was stopped.`);
    if (job.state === 'failed') {
      for (const cause of job.causes) console.error(problemLine(file, 'error', cause));
      return console.error(`${NOT_DONE[job.kind]}. ${job.message.split('\n').map(printable).join('\n')}`);
    }
    for (const warning of job.warnings) console.error(problemLine(file, 'warning', warning));
    for (const line of job.result.report) console.log(printable(line));
    if (job.kind !== 'export') return;
    console.log(printable(`Wrote ${job.result.folder}.`));
    for (const line of reviewLines(job.result.review.map((each) => ({ ...each, document: file })))) console.error(line);
  };
}
