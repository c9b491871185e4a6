// Reading a document trims and joins white space in a `<filename>`, and takes `\` and `blob:` for syntax.

/** The nearest name that a document can hold. It is empty if the name was all white space. */
export const asFilename = (name: string): string =>
  name
    .replace(/[\s\p{Control}]+/gu, ' ')
    .trim()
    .replace(/[\\\p{Noncharacter_Code_Point}]|(?<=^blob):/giu, '_');

export const survivesAsFilename = (path: string): boolean => asFilename(path) === path;
