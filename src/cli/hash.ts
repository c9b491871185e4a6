import { createHash } from 'node:crypto';

export const hashOf = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

export const stampOf = (...facts: unknown[]): string => hashOf(JSON.stringify(facts)).slice(0, 24);

/** A short name for this state of some contents, to put in their addresses. */
export const revisionOf = (...contents: string[]): string => hashOf(JSON.stringify(contents)).slice(0, 10);
