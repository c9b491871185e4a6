// JavaScript and DOM heaps after garbage collection, before and after 200 players are added, played and removed. Every
// fourth plays HLS. Eight loads come first, to fetch and compile the code.
import { mapValues, median } from '../figures.mjs';
import { keeping, lecture, pageOf } from '../pages.mjs';

const LOADS = 200;
/** The first loads compile the code and fetch hls.js, which stays and is no leak. */
const WARM_UP = 8;
const LIMIT = 2_000_000;

const ITEMS = [
  ...keeping([
    [2, 10],
    [30, 50],
  ]),
  ...Array.from({ length: 50 }, (_, i) => ({ time: i + 0.5, title: `Chapter ${i}`, image: `${(i % 9) + 1}.png` })),
];
const SUBJECT = {
  html: pageOf(''),
  files: { 'mp4.xml': lecture('talk.mp4', ITEMS), 'hls.xml': lecture('talk.m3u8', ITEMS) },
};

async function loadAndRemove(count) {
  for (let i = 0; i < count; i++) {
    const player = document.body.appendChild(document.createElement('metacast-player'));
    player.src = i % 4 ? 'mp4.xml' : 'hls.xml';
    await player.play();
    player.remove();
  }
}

async function growth({ page, open, server }) {
  const devtools = await page.createCDPSession();
  async function heapAfter(loads) {
    await page.evaluate(loadAndRemove, loads);
    // A media element is let go only some tasks after its player, and takes a second collection.
    for (let pass = 0; pass < 3; pass++) {
      await server.quiet();
      await devtools.send('HeapProfiler.collectGarbage');
    }
    const { usedSize, embedderHeapUsedSize = 0 } = await devtools.send('Runtime.getHeapUsage');
    const { nodes } = await devtools.send('Memory.getDOMCounters');
    return { bytes: usedSize + embedderHeapUsedSize, script: usedSize, nodes };
  }
  await open();
  const before = await heapAfter(WARM_UP);
  const after = await heapAfter(LOADS);
  return mapValues(after, (value, key) => value - before[key]);
}

export async function measure(lab, { runs = 1, note }) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await lab.visit(SUBJECT, growth));
  const [bytes, script, nodes] = ['bytes', 'script', 'nodes'].map((key) =>
    median(results.map((result) => result[key])),
  );
  note(`${script} bytes of JavaScript, ${bytes - script} of the DOM`);
  return [
    {
      measure: `Heap growth after ${LOADS} loads and removals`,
      target: `≤ ${LIMIT / 1e6} MB`,
      ours: `${(bytes / 1e6).toFixed(2)} MB, ${nodes} DOM nodes`,
      met: bytes <= LIMIT,
    },
  ];
}
