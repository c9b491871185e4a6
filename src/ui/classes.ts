/** The names whose values are truthy, for a `class` attribute. */
export const classes = (flags: Record<string, unknown>): string =>
  Object.keys(flags)
    .filter((name) => flags[name])
    .join(' ');
