// Which of 30 players in a column request anything, and whether `preload="none"` requests video.
import { kB, sum } from '../figures.mjs';
import { lecture, pageOf, twoLines } from '../pages.mjs';

const PLAYERS = 30;
const VIEWPORT = { width: 1280, height: 800 };

const ids = (count) => Array.from({ length: count }, (_, id) => id);

/** Every player has its own addresses, so that the cache hides no request. */
const column = (count) => ({
  viewport: VIEWPORT,
  html: pageOf(
    ids(count)
      .map((id) => `<metacast-player src="${id}.xml?${id}" loading="lazy" style="width: 640px"></metacast-player>`)
      .join(''),
  ),
  files: Object.fromEntries(
    ids(count).map((id) => [`${id}.xml`, lecture(`talk.mp4?${id}`, [{ time: 0, title: 'One', image: `1.png?${id}` }])]),
  ),
});

async function traffic({ page, open, server }) {
  await open();
  await page.evaluate(() => window.bench.ready());
  await server.quiet();
  const tops = await page.$$eval('metacast-player', (all) => all.map((player) => player.getBoundingClientRect().top));
  return {
    visible: tops.filter((top) => top < VIEWPORT.height).length,
    near: tops.filter((top) => top < 2 * VIEWPORT.height).length,
    loading: new Set(server.log.map(({ url }) => url.split('?')[1]).filter(Boolean)).size,
    bytes: sum(server.log.map(({ bytes }) => bytes)),
  };
}

async function videoRequests({ page, open, server }) {
  await open();
  await page.evaluate(() => window.bench.until(() => window.bench.player.metacast));
  await server.quiet();
  return server.log.filter(({ name }) => name.endsWith('.mp4')).length;
}

export async function measure(lab) {
  const all = await lab.visit(column(PLAYERS), traffic);
  const visible = await lab.visit(column(all.visible), traffic);
  const idle = { html: twoLines('preload="none"'), files: { 'lecture.xml': lecture('talk.mp4') } };
  const early = await lab.visit(idle, videoRequests);
  return [
    {
      measure: `Of ${PLAYERS} players with \`loading="lazy"\`, those that request anything`,
      target: `≤ ${all.near}, those within a screen of the viewport`,
      ours: `${all.loading} (${kB(all.bytes)})`,
      met: all.loading <= all.near,
      others: `the ${all.visible} visible ones alone ${kB(visible.bytes)}`,
    },
    { measure: 'Video requests before play with `preload="none"`', target: '0', ours: early, met: early === 0 },
  ];
}
