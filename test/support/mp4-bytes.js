// Rewrites the index of an MP4, in Node or in a browser. It shares no code with the player's reader.

const CONTAINERS = ['moov', 'trak', 'mdia', 'minf', 'stbl', 'edts'];
/** Enough for the player to call an index large. */
const PADDING = 600_000;

const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** `[{ type, offset, whole, content }]`; a container also has `children`. */
export function parseBoxes(bytes) {
  const boxes = [];
  for (let offset = 0; offset < bytes.length;) {
    const stated = viewOf(bytes).getUint32(offset);
    const size = stated === 1 ? Number(viewOf(bytes).getBigUint64(offset + 8)) : stated || bytes.length - offset;
    const type = String.fromCharCode(...bytes.subarray(offset + 4, offset + 8));
    const whole = bytes.subarray(offset, offset + size);
    const content = whole.subarray(stated === 1 ? 16 : 8);
    boxes.push({ type, offset, whole, content, children: CONTAINERS.includes(type) ? parseBoxes(content) : undefined });
    offset += size;
  }
  return boxes;
}

export const allBoxes = (boxes) => boxes.flatMap((box) => [box, ...allBoxes(box.children ?? [])]);

export function concat(parts) {
  const bytes = new Uint8Array(parts.reduce((size, { length }) => size + length, 0));
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}

function writeBox({ type, content, children }) {
  const bytes = concat([new Uint8Array(4), new TextEncoder().encode(type), ...(children?.map(writeBox) ?? [content])]);
  viewOf(bytes).setUint32(0, bytes.length);
  return bytes;
}

/** Adds to each chunk offset, and writes them all in 64 bits if `long`. */
function moveChunks(moov, distance, long) {
  for (const box of allBoxes([moov]).filter(({ type }) => type === 'stco' || type === 'co64')) {
    const old = viewOf(box.content);
    const offsets = Array.from({ length: old.getUint32(4) }, (_, i) =>
      box.type === 'co64' ? Number(old.getBigUint64(8 + i * 8)) : old.getUint32(8 + i * 4),
    );
    if (long) box.type = 'co64';
    box.content = new Uint8Array(8 + offsets.length * (box.type === 'co64' ? 8 : 4));
    const view = viewOf(box.content);
    view.setUint32(4, offsets.length);
    offsets.forEach((offset, i) =>
      box.type === 'co64'
        ? view.setBigUint64(8 + i * 8, BigInt(offset + distance))
        : view.setUint32(8 + i * 4, offset + distance),
    );
  }
}

function rewriteIndex(bytes, change) {
  const boxes = parseBoxes(bytes);
  const moov = boxes.find(({ type }) => type === 'moov');
  change(moov);
  const comesFirst = moov.offset < boxes.find(({ type }) => type === 'mdat').offset;
  if (comesFirst) moveChunks(moov, writeBox(moov).length - moov.whole.length);
  return concat(boxes.map((box) => (box === moov ? writeBox(box) : box.whole)));
}

/** The same film with an index as large as a long one's, so that a tiny file takes the ranged source. */
export const withLargeIndex = (bytes) =>
  rewriteIndex(bytes, (moov) => moov.children.push({ type: 'free', content: new Uint8Array(PADDING) }));

/** With 64-bit chunk offsets, which point `distance` bytes past the samples. */
export const withLongOffsets = (bytes, distance = 0) => rewriteIndex(bytes, (moov) => moveChunks(moov, distance, true));

/** With the first track only. */
export const withOneTrack = (bytes) =>
  rewriteIndex(bytes, (moov) => {
    const first = moov.children.find(({ type }) => type === 'trak');
    moov.children = moov.children.filter((box) => box.type !== 'trak' || box === first);
  });
