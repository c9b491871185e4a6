export interface TrackNames {
  label?: string;
  language?: string;
  url?: string;
}

function fileName(url = ''): string {
  if (/^(data|blob):/.test(url)) return '';
  const name = url.split(/[?#]/)[0]!.split('/').at(-1)!;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Adds its detail to each label that is empty, or is shared with a track whose detail differs. */
const addDetails = (labels: string[], details: string[]): string[] =>
  labels.map((label, index) => {
    const detail = details[index]!;
    if (!label) return detail;
    const tellsApart = labels.some((other, at) => other === label && details[at] !== detail);
    return tellsApart && detail && detail !== label ? `${label} (${detail})` : label;
  });

/** A label for each track, none empty and no two alike: told apart by language, else by file name, else by number. */
export function distinctLabels(
  tracks: readonly TrackNames[],
  languageName?: (tag: string) => string | undefined,
): string[] {
  const languages = tracks.map(({ language }) => (language ? (languageName?.(language) ?? language) : ''));
  const files = tracks.map(({ url }) => fileName(url));
  const numbers = tracks.map((_, index) => String(index + 1));

  let labels = tracks.map(({ label }) => label?.trim() ?? '');
  for (const details of [languages, files, numbers]) labels = addDetails(labels, details);
  // A label with its number may be just what another track is called.
  while (new Set(labels).size < labels.length) labels = addDetails(labels, numbers);
  return labels;
}
