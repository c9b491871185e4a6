import { expect } from 'chai';
import { isChromium, withDevTools } from '../support/engines.js';
import {
  frameAt,
  mount,
  painted,
  part,
  picturesDuring,
  playUntil,
  record,
  stage,
  WEBINAR,
} from '../support/harness.js';
import { CHOICES, choose, COPIES } from '../support/qualities.js';
import { soundDuring } from '../support/sound.js';

const player = () => stage.firstElementChild;
const video = () => part(player(), 'video').querySelector('video');

describe('a change of quality', () => {
  beforeEach(() => (stage.style.width = '760px'));

  for (const [name, videos, low] of CHOICES) {
    it(`among ${name} keeps the place and the picture`, async () => {
      const attributes = { start: 12.02, layout: 'video' };
      await mount({ ...WEBINAR, videos }, { files: COPIES.files, attributes });
      expect(player().qualities.map(({ id }) => id)).to.deep.equal(['auto', '270p', low, 'sound']);
      const events = record(player(), 'seeking seeked pause play error');
      const heights = [];
      // The compositor gets the first frame a little after `canplay`. Elsewhere the switch comes within that event.
      if (isChromium) await painted();
      const pictures = await picturesDuring(player, ['video'], async () => {
        for (const id of [low, '270p']) {
          await choose('quality', id);
          heights.push(video().videoHeight);
        }
      });
      expect(heights).to.deep.equal([90, 270]);
      // The recording's first picture is from before the switch.
      expect([...new Set(pictures.slice(isChromium ? 1 : 0).flat())]).to.deep.equal([frameAt(32.02)]);
      expect([player().currentTime, ...events]).to.deep.equal([12.02]);
    });
  }
});

describe('a stream’s sound', () => {
  withDevTools(() =>
    it('is that of the chosen track, also with sound alone', async () => {
      await mount({ videos: ['sounds.m3u8'] }, { attributes: { start: 5.1 } });
      await choose('quality', 'sound');
      await choose('audioTrack', 'Français');
      const heard = await soundDuring(video(), () => playUntil(player(), 5.5).then(() => player().pause()));
      expect([...heard.keys()])
        .to.include(35)
        .and.not.include(5);
    }),
  );
});
