// The model server's answers, with as much of a `Response` as the player uses.

/** A long file is an index of this many bytes, and then this many for each second. */
export const INDEX_SIZE = 600_000;
export const BYTES_PER_SECOND = 1000;
/** Seconds between the chunks of a body. */
const CHUNK_TIME = 0.05;

const box = (type, size) => [
  ...[24, 16, 8, 0].map((shift) => (size >> shift) & 255),
  ...new TextEncoder().encode(type),
];
const HEAD = new Uint8Array([...box('ftyp', 8), ...box('moov', INDEX_SIZE - 8)]);

const answerWith = (url, status, headers, read) => ({
  url,
  status,
  ok: status < 300,
  headers: new Map(Object.entries(headers)),
  body: { getReader: () => ({ read }) },
});

export function wholeAnswer(url, status, file) {
  const chunks = typeof file === 'string' && status === 200 ? [new TextEncoder().encode(file)] : [];
  const read = async () => ({ done: !chunks.length, value: chunks.shift() });
  return answerWith(url, status, status === 429 ? { 'retry-after': '2' } : {}, read);
}

/** Its body comes at the network's speed, and meets whatever fault there is by then. */
export function rangeAnswer(network, url, range, signal) {
  const size = INDEX_SIZE + (network.file(url).length + 10) * BYTES_PER_SECOND;
  const [start, last] = range.match(/\d+/g).map(Number);
  const ends = { short: Math.ceil((start + last + 1) / 2), endless: size };
  const end = Math.min(ends[network.quirk] ?? last + 1, size);
  const headers = {
    'content-range': `bytes ${start}-${end - 1}/${size}`,
    etag: '"1"',
    'last-modified': network.quirk === 'touched' ? 'today' : 'yesterday',
  };

  let offset = start;
  async function read() {
    if (offset >= end) return { done: true };
    do await network.wait(CHUNK_TIME, signal);
    while (network.fault(url) === 'hang');
    if (network.fault(url) === 'reset') throw new TypeError('network error');
    // The index is of no length to the model.
    const room = offset < INDEX_SIZE ? INDEX_SIZE - offset : network.speedOf(url) * CHUNK_TIME * BYTES_PER_SECOND;
    const value = new Uint8Array(Math.min(Math.ceil(room), end - offset));
    value.set(HEAD.subarray(offset, offset + value.length));
    offset += value.length;
    return { done: false, value };
  }
  return answerWith(url, 206, headers, read);
}
