// For eight changes, the frame on screen when the new slide appears, less the first frame at or after its timecode.
import { readSlide } from '../../../test/support/slide-colours.js';
import { interleave, median, sum } from '../figures.mjs';
import { watch } from '../lab.mjs';
import { bare, lecture, ours } from '../pages.mjs';

const FPS = 25;
const VIEWPORT = { width: 640, height: 480 };
/** The spacing is no multiple of a frame, nor of the beat of `timeupdate`. */
const ITEMS = Array.from({ length: 9 }, (_, i) => ({ time: i * 0.57, title: `Slide ${i + 1}`, image: `${i + 1}.png` }));

const ON_TIMEUPDATE = `<img src="1.png" width="320"><script>
  const items = ${JSON.stringify(ITEMS)}, video = document.querySelector('video');
  window.preloaded = items.map(({ image }) => Object.assign(new Image(), { src: image }));
  video.ontimeupdate = () => (document.images[0].src = items.findLast(({ time }) => time <= video.currentTime).image);
</script>`;

const SUBJECTS = {
  ours: { html: ours('layout="side-by-side"'), files: { 'lecture.xml': lecture('talk.mp4', ITEMS) } },
  plain: { html: bare('talk.mp4', 'style="width: 320px"', ON_TIMEUPDATE) },
};

/** Beside the digit in the slide's middle, and clear of any bars around it. */
function slideIn({ data, width, height }) {
  const at = (Math.floor(height / 2) * width + Math.floor(width * 0.3)) * 4;
  return readSlide(data.subarray(at, at + 3));
}

async function changes({ page, open }) {
  await open();
  await page.evaluate(() => window.bench.ready());
  const play = async (end) => {
    await window.bench.player.play();
    await window.bench.until(() => window.bench.player.currentTime > end);
  };
  const recorded = await watch(page, () => page.evaluate(play, ITEMS.at(-1).time + 0.5), 'slide');
  const shots = recorded.map(({ frame, images }) => ({ frame, slide: slideIn(images[1]) }));
  const late = ITEMS.slice(1).map(({ time, image }) => {
    const first = shots.find(({ slide, frame }) => slide === image && frame !== null);
    if (!first) throw new Error(`${image} never reached the screen.`);
    return first.frame - Math.ceil(time * FPS);
  });
  // The play button may lie over the slide until playback is under way.
  return { late, blanks: shots.filter(({ slide, frame }) => frame > FPS / 2 && !slide).length };
}

export async function measure(lab, { runs = 1, note }) {
  const results = await interleave(SUBJECTS, runs, (subject) => lab.visit({ ...subject, viewport: VIEWPORT }, changes));
  const [late, plain] = [results.ours, results.plain].map((all) => all.flatMap(({ late }) => late));
  note(`frames late: ${late.join(' ')}`);
  const worst = (values) => Math.max(...values.map(Math.abs));
  const describe = (values) => `median ${median(values)}, at most ${worst(values)}`;
  const blanks = sum(results.ours.map(({ blanks }) => blanks));
  return [
    {
      measure: 'Frames between a timecode and its slide',
      target: '≤ 1, no blank',
      ours: `${describe(late)}; ${blanks} blank`,
      met: worst(late) <= 1 && blanks === 0,
      others: `on \`timeupdate\`: ${describe(plain)}`,
    },
  ];
}
