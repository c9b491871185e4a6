/** What tells one version of a file from the next, as far as the server says and CORS lets us see. */
export interface Version {
  size?: number;
  /** Its `ETag` and its `Last-Modified`. */
  validators: (string | null)[];
}

export function versionOf(headers: Headers): Version {
  const size = /\/(\d+)$/.exec(headers.get('content-range') ?? '')?.[1];
  return { size: size ? Number(size) : undefined, validators: [headers.get('etag'), headers.get('last-modified')] };
}

/** One validator that agrees is enough: the servers behind one address often differ in the other. */
export function isSameVersion(one: Version, other: Version): boolean {
  const comparisons = one.validators.flatMap((value, index) => {
    const otherValue = other.validators[index];
    return value && otherValue ? [value === otherValue] : [];
  });
  return one.size === other.size && (comparisons.includes(true) || !comparisons.length);
}
