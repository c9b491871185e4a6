import { expect } from 'chai';
import { EDIT, EDITED_BREAK, frameAtEdited, frameAtSource, KEEP, toSource } from '../support/full-lecture-facts.js';
import {
  createFullLectureSite,
  frameOnScreen,
  logged,
  once,
  painted,
  playUntil,
  seekTo,
  stage,
  until,
} from '../support/harness.js';
import { withOneTrack } from '../support/mp4-bytes.js';
import {
  bufferedOf,
  isRanged,
  largeIndexFile,
  mountLarge,
  mountLong,
  rangedRequests,
  videoOf,
} from '../support/ranged.js';

const player = () => stage.firstElementChild;
const bytesOf = (requests) => requests.reduce((sum, { bytes }) => sum + bytes, 0);

describe('a long MP4', () => {
  beforeEach(() => (stage.style.width = '400px'));
  afterEach(() => expect(isRanged(player()), 'the ranged source still plays').to.equal(true));
  before(async function () {
    this.timeout(300_000);
    await createFullLectureSite({ indexLast: true });
  });

  for (const indexLast of [false, true]) {
    it(`shows its first frame after a small part of its index, which is ${indexLast ? 'last' : 'first'}`, async () => {
      await mountLong(KEEP, { indexLast });
      expect(frameOnScreen(player()) - frameAtSource(EDIT.start)).to.be.within(1, 2);
      const requests = await rangedRequests(player().site);
      const ofIndex = requests.filter(({ range }) => range.match(/\d+/g).reduce((start, end) => end - start) < 60_000);
      expect(ofIndex.length).to.be.below(18);
      expect(bytesOf(ofIndex)).to.be.below(100_000);
      expect(bytesOf(requests)).to.be.below(900_000);
      expect(logged).to.deep.equal([]);
    });
  }

  it('shows the right frame after seeks far and near, forwards and back', async () => {
    await mountLong(KEEP);
    for (const time of [2700.013, 2690.013, 2688.013, 30.013, 4700.013, 4701.013, 1.013]) {
      await seekTo(player(), time);
      await painted();
      expect(frameOnScreen(player())).to.equal(frameAtEdited(time));
    }
  });

  it('ends up at the last of many quick seeks', async () => {
    await mountLong(KEEP);
    for (const time of [3000, 100, 4000, 2000]) {
      player().currentTime = time;
      await once(videoOf(player()), 'seeking');
    }
    await seekTo(player(), 500.013);
    await until(() => frameOnScreen(player()) === frameAtEdited(500.013));
    await playUntil(player(), 500.5);
  });

  it('has the far side of a cut ready, and nothing of what lies between', async () => {
    await mountLong(KEEP, { attributes: { preload: 'auto' } });
    await seekTo(player(), EDITED_BREAK - 1);
    await until(() => bufferedOf(player()).at(-1)?.[1] > EDIT.resume + 10);
    const [near, far] = bufferedOf(player());
    expect(near[1]).to.be.within(EDIT.break, EDIT.break + 1.6);
    expect(far[0]).to.be.within(EDIT.resume - 2, EDIT.resume);
    await playUntil(player(), EDITED_BREAK + 0.5);
  });

  it('holds a window around the playhead, however far it has come', async () => {
    await mountLong(KEEP, { attributes: { preload: 'auto' } });
    for (const time of [0, 50, 100, 150]) {
      if (time) await seekTo(player(), time);
      await until(() => bufferedOf(player()).at(-1)?.[1] > toSource(time) + 58);
      expect(bufferedOf(player())[0][0]).to.be.above(toSource(time) - 40);
      expect(bufferedOf(player()).at(-1)[1]).to.be.below(toSource(time) + 82);
    }
  });

  it('buffers more once `preload` asks for it', async () => {
    await mountLong(KEEP);
    expect(bufferedOf(player()).at(-1)[1]).to.be.below(EDIT.start + 12);
    player().setAttribute('preload', 'auto');
    await until(() => bufferedOf(player()).at(-1)[1] > EDIT.start + 30);
  });

  it('plays to the very end of the file, and again from its beginning', async () => {
    await mountLarge();
    await seekTo(player(), 59.98);
    await until(() => frameOnScreen(player()) === 1499);
    await seekTo(player(), 59);
    await player().play();
    await once(player(), 'ended');
    expect(player().duration).to.be.closeTo(60, 0.03);
    await playUntil(player(), 0.3);
    expect(frameOnScreen(player())).to.be.below(100);
  });

  it('shows the right frame without sound, after a seek to just before what it holds', async () => {
    const files = { 'large.mp4': await largeIndexFile('/media/talk.mp4', withOneTrack) };
    await mountLarge({ keep: [[0, 40.5]] }, { files, attributes: { start: 39, preload: 'auto' } });
    await until(() => bufferedOf(player()).at(-1)[1] > 40.5);
    await seekTo(player(), 37.5);
    await until(() => frameOnScreen(player()) === 937);
    await player().play();
    await once(player(), 'ended');
  });

  it('plays sound alone, over a cut', async () => {
    const files = { 'large.m4a': await largeIndexFile('/media/sound.m4a') };
    await mountLarge(
      {
        videos: ['large.m4a'],
        keep: [
          [3, 3.6],
          [40, 40.6],
        ],
      },
      { files },
    );
    await player().play();
    await once(player(), 'ended');
    expect(videoOf(player()).currentTime).to.be.closeTo(40.6, 0.1);
  });
});
