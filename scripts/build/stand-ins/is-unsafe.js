// fast-xml-parser asks this package only about entities that it expands, and ours expands none.
export const HTML = 'HTML';
export const XML = 'XML';

export function isUnsafe() {
  throw new Error('is-unsafe is not in this build.');
}
