// fast-xml-parser asks this package only when it parses values as numbers, and ours leaves them as text.
export default function toNumber() {
  throw new Error('strnum is not in this build.');
}
