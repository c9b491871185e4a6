// The requests for the jobs of `edit`. src/cli/edit/jobs/routes.ts lists them.
import { JOBS_LINK, type Job } from '../../format/jobs.js';
import { request } from '../files/server.js';

export type Action = 'create' | 'deck' | 'export' | 'cancel' | 'dismiss';
export type Query = Record<string, string> | [string, string][];

/** Only the page of `edit` has one. */
export const jobsUrl = (): string | undefined =>
  document.querySelector<HTMLLinkElement>(`link[rel="${JOBS_LINK}"]`)?.href;

const jobIn = async (response: Response): Promise<Job | undefined> =>
  ((await response.json()) as Job | null) ?? undefined;

/** @throws {EditError} */
export const getJob = async (): Promise<Job | undefined> => jobIn(await request(jobsUrl()!, {}, 'Nothing is known'));

/** Resolves to the current job. @throws {EditError} */
export async function post(action: Action, query: Query, body?: File): Promise<Job | undefined> {
  const url = `${jobsUrl()}${action}?${new URLSearchParams(query)}`;
  return jobIn(await request(url, { method: 'POST', body }, 'That could not be done'));
}
