/** The part of SCORM 1.2's API that we use. Each method should give a string, but some LMSs give other values. */
export interface ScormApi {
  LMSInitialize(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
  LMSCommit(empty: ''): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSGetLastError(): unknown;
}

/** A window. One of another origin lets us read its `parent` and `opener`, but throws at `API`. */
interface Host {
  parent: Host | null;
  opener: Host | null;
  API?: Partial<ScormApi>;
}

function apiOf(host: Host): ScormApi | undefined {
  try {
    return host.API?.LMSInitialize ? (host.API as ScormApi) : undefined;
  } catch {
    return undefined;
  }
}

/** The nearest API among the window's ancestors, or else among the windows that opened them and their ancestors. */
export function findApi(start: Host): ScormApi | undefined {
  // A set's loop reaches what is added to it, and windows can open each other in a circle.
  const starts = new Set([start]);
  for (const first of starts) {
    const line = new Set([first]);
    for (const host of line) {
      const api = apiOf(host);
      if (api) return api;
      if (host.parent) line.add(host.parent);
      if (host.opener) starts.add(host.opener);
    }
  }
  return undefined;
}
