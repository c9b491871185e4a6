import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { withDevTools } from '../support/engines.js';
import {
  frameAt,
  frameOnScreen,
  inside,
  longestHoldUp,
  mount,
  once,
  part,
  seekTo,
  slideOnScreen,
  stage,
  until,
} from '../support/harness.js';

describe('slides change with their frame, also at a cut', () => {
  const keep = [
    [5, 7.3],
    [30, 31.7],
  ];
  /** The spacing is no multiple of a frame, nor of the beat of `timeupdate`. */
  const times = [5, 5.57, 6.14, 6.71, 30, 30.57, 31.14];
  const names = times.map((_, i) => `${i + 1}.png`);

  async function mountWithSlides() {
    stage.style.width = '640px';
    const items = times.map((time, i) => [time, { image: names[i] }]);
    const player = await mount({ keep, items }, { attributes: { layout: 'side-by-side' } });
    // Each slide is fetched beforehand, so that the network has no part in the result.
    await player.site.update({ rules: [{ match: 'png', headers: { 'cache-control': 'max-age=600' } }] });
    for (const [index, { start }] of [...player.slides.entries()].reverse()) {
      await seekTo(player, start);
      await until(() => slideOnScreen(player) === names[index]);
    }
    return player;
  }

  /** For each change, the number of frames that were seen beside the slide of the other side. */
  function framesOutOfStep(seen) {
    expect(seen.map(({ slide }) => slide).filter((slide, i, all) => slide !== all[i - 1])).to.deep.equal(names);
    return times.slice(1).map((time, i) => {
      const wrong = seen.filter(({ frame, slide }) => frame / 25 >= time !== names.indexOf(slide) > i);
      return new Set(wrong.map(({ frame }) => frame)).size;
    });
  }

  it('each within one frame, and with no blank, whenever the page is drawn', async () => {
    const player = await mountWithSlides();
    const video = inside(player, 'video');
    // A busy browser may report no frame while the first slide lasts, so the paused picture counts too.
    const seen = [{ frame: frameOnScreen(player), slide: slideOnScreen(player), behind: 0 }];
    // A message is handled after the callbacks of a rendering, so it sees the slide that is drawn with that frame.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data: presented }) => {
      const isCovered = inside(player, 'canvas').offsetWidth > 0;
      const frame = isCovered ? frameOnScreen(player) : presented;
      const behind = isCovered ? 0 : frameAt(video.currentTime) - presented;
      if (frame !== null) seen.push({ frame, slide: slideOnScreen(player), behind });
    };
    video.requestVideoFrameCallback(function report(_, { mediaTime }) {
      port2.postMessage(Math.round(mediaTime * 25));
      video.requestVideoFrameCallback(report);
    });
    const heldUp = await longestHoldUp(async () => {
      await player.play();
      await once(player, 'ended');
    });
    port1.close();
    // A frame that is reported only after a hold-up of the page has long left the screen.
    const isStale = ({ behind }) => behind > 3 && behind <= 3 + frameAt(heldUp / 1000);
    const counts = framesOutOfStep(seen.filter((sample) => !isStale(sample)));
    expect(Math.max(...counts), `frames out of step: ${counts}`).to.be.at.most(1);
  });

  withDevTools(() =>
    it('on the screen itself', async () => {
      const player = await mountWithSlides();
      await executeServerCommand('record-start');
      const heldUp = await longestHoldUp(async () => {
        await player.play();
        await once(player, 'ended');
      });
      const box = (name) => part(player, name).getBoundingClientRect().toJSON();
      const shots = await executeServerCommand('record-stop', { ...box('video'), slide: box('slide') });
      // The play button may lie over the slide before and after.
      const counts = framesOutOfStep(shots.filter(({ frame }) => frame > frameAt(5.3) && frame < frameAt(31.6)));
      // Video goes on reaching the screen while the page is held up.
      expect(Math.max(...counts), `frames out of step: ${counts}`).to.be.at.most(1 + Math.round(heldUp / 40));
    }),
  );
});
