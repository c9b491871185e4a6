// The drop-in's way to load a chunk. The build puts it in the place of each `import-chunk.ts`, which bundlers use.

/**
 * A classic script from another origin has no base for a relative import, so its address is read while it runs. In a
 * module there is no current script, and the relative path is right.
 */
const ownUrl = (document.currentScript as HTMLScriptElement | null)?.src;

/** A browser remembers a failed import for good, so each new try gets a new address. */
const failures = new Map<string, number>();

/** It also joins each import of an address to one that is under way, so one that hangs for this many ms counts as failed. */
const HANG = 10_000;

export async function importChunk(name: string): Promise<unknown> {
  const failed = failures.get(name) ?? 0;
  const path = `./metacast-player-${name}.js${failed ? `?try=${failed}` : ''}`;
  const noteFailure = (): void => void failures.set(name, failed + 1);
  const hang = setTimeout(noteFailure, HANG);
  try {
    return await import(ownUrl ? new URL(path, ownUrl).href : path);
  } catch (cause) {
    noteFailure();
    throw cause;
  } finally {
    clearTimeout(hang);
  }
}
