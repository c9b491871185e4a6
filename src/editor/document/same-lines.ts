/** A form changes the line ends of the text that it holds and sends. */
export const areSameLines = (a: string, b: string): boolean => a.replaceAll('\r', '') === b.replaceAll('\r', '');
