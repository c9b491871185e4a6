// Hosts that misbehave. Each call gives a new `{ host, strike? }`: `host` is for the benchmark's server, and `strike`
// brings on a fault that waits for its moment.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generated, refusal } from '../server.mjs';

const isVideo = ({ name }) => name.endsWith('.mp4');
const forVideo = (host) => (request, usual) => (isVideo(request) ? host(request, usual) : usual(request));
const rangeOf = ({ range = 'bytes=0-' }) =>
  range
    .slice('bytes='.length)
    .split('-')
    .map((end) => (end ? Number(end) : Infinity));

/** The lecture's document, with this query on its video's address. */
export const signedDocument = (folder, query) =>
  generated(
    'lecture.xml',
    readFileSync(join(folder, 'lecture.xml'), 'utf8').replace(
      '<filename>lecture.mp4</filename>',
      `<url>lecture.mp4?${query.replaceAll('&', '&amp;')}</url>`,
    ),
  );

/** Gives this answer to the first request for the video after each strike. */
function once(answer) {
  let isDue = false;
  const host = forVideo((request, usual) => {
    if (!isDue) return usual(request);
    isDue = false;
    return answer;
  });
  return { host, strike: () => (isDue = true) };
}

export const refusingOnce = (status) => () => once(refusal(status));
export const silentOnce = () => once(new Promise(() => {}));

/** A leaky bucket for the video's requests, which says when to come back. */
export const rateLimited = (perSecond, burst) => () => {
  let [level, since] = [0, 0];
  const host = forVideo((request, usual) => {
    const now = performance.now() / 1000;
    [level, since] = [Math.max(0, level - (now - since) * perSecond), now];
    if (level > burst) return refusal(429, { 'retry-after': '1' });
    level++;
    return usual(request);
  });
  return { host };
};

/** A strike ends the address that the document has given so far. An answer that has begun runs on. */
export function signing(folder) {
  let signature = 0;
  function host(request, usual) {
    if (request.name === 'lecture.xml') return signedDocument(folder, `signature=${signature}`);
    return isVideo(request) && !request.url.endsWith(`=${signature}`) ? refusal(403) : usual(request);
  }
  return { host, strike: () => signature++ };
}

export const ignoringRangeEnds = () => ({
  host: forVideo((request, usual) => usual({ ...request, range: request.range?.replace(/(?<=\d-)\d+$/, '') })),
});

export const sendingAtMost = (bytes) => () => ({
  host: forVideo((request, usual) => {
    const [first, last] = rangeOf(request);
    return usual({ ...request, range: `bytes=${first}-${Math.min(last, first + bytes - 1)}` });
  }),
});

/** Two servers take turns, whose copies of the file were made at different times. */
export function changingDates() {
  let count = 0;
  const host = forVideo((request, usual) => {
    const answer = usual(request);
    const date = new Date(Date.UTC(2020, 2, 10, 9, count++ % 2)).toUTCString();
    return { ...answer, headers: { ...answer.headers, 'last-modified': date } };
  });
  return { host };
}
