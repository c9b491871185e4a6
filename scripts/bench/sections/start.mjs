// From the start of navigation to the first frame on screen, on the slow link, with `autoplay muted`. The document has
// seven chapters and no edit; the slides are the demo's. The other players get a third of the runs.
//
// The clip is two minutes at 575 kbit/s without B-frames.
import { interleave, list, median, ms } from '../figures.mjs';
import { firstFrame, PLAYING, VIEWPORT } from '../first-frame.mjs';
import { SLOW_LINK } from '../link.mjs';
import { bare, lecture, ours, oursInline, PEERS, twoLines } from '../pages.mjs';

const VIDEO = 'lecture.mp4';
const SLIDES = ['title', 'pull', 'bulges', 'rhythm', 'sun', 'coasts', 'summary'];

const chapters = SLIDES.map((title, i) => ({ time: i * 15, title }));
const chaptered = lecture(VIDEO, chapters);
const webinar = lecture(
  VIDEO,
  chapters.map((item) => ({ ...item, image: `slides/${item.title}.png` })),
);

const OURS = {
  'from the embed code': { target: 1.9, html: ours(PLAYING), files: { 'lecture.xml': chaptered } },
  'from the two lines, without hints': { target: 1.9, html: twoLines(PLAYING), files: { 'lecture.xml': chaptered } },
  'from the embed code, with slides': { target: 1.9, html: ours(PLAYING), files: { 'lecture.xml': webinar } },
  'with an inline document and a `<video>` child': { target: 1.35, html: oursInline(chaptered, VIDEO, PLAYING) },
};

export async function measure(lab, { runs = 3, note }) {
  const time = (subject) => lab.visit({ ...subject, link: SLOW_LINK, viewport: VIEWPORT }, firstFrame);
  const times = {
    ...(await interleave({ bare: { html: bare(VIDEO, PLAYING) }, ...OURS }, runs, time)),
    ...(await interleave(PEERS, Math.ceil(runs / 3), (peer) => time({ html: peer(VIDEO, PLAYING) }))),
  };
  for (const [name, values] of Object.entries(times)) note(`${name}: ${values.map(ms).join(', ')}`);

  const ratio = (name) => median(times[name]) / median(times.bare);
  const peers = list(Object.keys(PEERS), (name) => ratio(name).toFixed(2));
  return Object.entries(OURS).map(([name, { target }], i) => ({
    measure: `Time to the first frame over a bare \`<video>\`’s, ${name}`,
    target: `≤ ${target}`,
    ours: `${ratio(name).toFixed(2)} (${ms(median(times[name]))})`,
    met: ratio(name) <= target,
    others: i ? '' : `bare ${ms(median(times.bare))}; ${peers}`,
  }));
}
