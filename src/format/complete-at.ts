export const DEFAULT_COMPLETE_AT = 0.9;

/** The share that a `complete-at` attribute names, if it is a number from 0 to 1. */
export function parseCompleteAt(text: string | null): number | undefined {
  const share = Number(text);
  return text?.trim() && share >= 0 && share <= 1 ? share : undefined;
}
