import { expect } from 'chai';
import { parseMetaCast } from '../../src/format/index.ts';
import { editorSeam } from '../../src/player/editor-seam.ts';
import {
  begin,
  createSite,
  cutAmong,
  frameAt,
  frameOnScreen,
  lecture,
  mount,
  once,
  part,
  place,
  playUntil,
  record,
  seekTo,
  slideOnScreen,
  stage,
  until,
  WEBINAR,
} from '../support/harness.js';
import { CHOICES, choose, COPIES } from '../support/qualities.js';
import { itInFullRun } from '../support/tier.js';

const player = () => stage.firstElementChild;
const video = () => part(player(), 'video').querySelector('video');
const mountCopies = (options) => mount({ ...WEBINAR, videos: COPIES.videos }, { files: COPIES.files, ...options });

const showOn = (site) => (document) =>
  editorSeam(player()).setDocument({ cast: parseMetaCast(lecture(document)), base: site.url() });

describe('a change of quality', () => {
  beforeEach(() => (stage.style.width = '760px'));

  for (const [name, videos] of CHOICES) {
    it(`among ${name} plays on, also with sound alone, which fetches no picture`, async () => {
      await mount({ ...WEBINAR, videos }, { files: COPIES.files, attributes: { start: 9 } });
      const events = record(player(), 'pause seeking error qualitychange');
      await playUntil(player(), 9.2);
      await choose('quality', 'sound');
      const pictureRequests = async () => (await player().site.log(/talk|silent/)).length;
      await playUntil(player(), player().currentTime + 0.2);
      const before = await pictureRequests();
      await playUntil(player(), Math.max(player().currentTime + 0.5, 10.5));
      await until(() => slideOnScreen(player()) === '3.png');
      expect([video().videoHeight, player().currentLayout, await pictureRequests()]).to.deep.equal([
        0,
        'slide',
        before,
      ]);

      await choose('quality', '270p');
      await playUntil(player(), player().currentTime + 0.3);
      expect(cutAmong([frameOnScreen(player())], [[30.5, 45]])).to.deep.equal([]);
      expect(events).to.deep.equal(['qualitychange', 'qualitychange']);
    });
  }

  it('lets a seek that comes during it end as any other', async () => {
    await mountCopies();
    player().quality = '100p';
    await seekTo(player(), 20.02);
    expect([frameOnScreen(player()), video().videoHeight]).to.deep.equal([frameAt(40.02), 90]);
  });

  it('goes back to Auto when that copy does not play', async () => {
    await mountCopies({ rules: [{ match: '160x100', status: 404 }] });
    await choose('quality', '100p');
    expect([player().quality, video().videoHeight]).to.deep.equal(['auto', 270]);
  });
});

describe('Auto among files', () => {
  it('suits the player’s size, and follows it when it grows', async () => {
    stage.style.width = `${180 / devicePixelRatio}px`;
    await mountCopies({ attributes: { layout: 'video' } });
    expect(await player().site.requested(/talk|sound/)).to.deep.equal(['talk-160x100.mp4']);
    stage.style.width = '760px';
    await until(() => video().videoHeight === 270);
    expect(player().quality).to.equal('auto');
  });

  // test/playback/faults.test.mjs holds the same on the model, where stalls take no time.
  itInFullRun('steps down after repeated stalls', async function () {
    this.timeout(90_000);
    stage.style.width = '760px';
    const { size } = await (await fetch('/media/level-480.mp4')).blob();
    const rules = [{ match: '270p', bytesPerSecond: size / 60 }];
    await begin({ videos: COPIES.videos }, { files: COPIES.files, rules });
    player().playbackRate = 4;
    await player().play();
    expect(video().videoHeight).to.equal(270);
    while (video().videoHeight !== 90) await once(player(), 'playing');
    expect([player().quality, player().currentTime > 0]).to.deep.equal(['auto', true]);
  });
});

describe('a stream’s sound', () => {
  const soundsFetched = async () => [
    ...new Set((await player().site.requested(/sound-.*m4s/)).map((name) => /-(\D+)/.exec(name)[1])),
  ];

  it('starts in the player’s language, and is described only when that is chosen', async () => {
    await begin({ videos: ['sounds.m3u8'] }, { attributes: { lang: 'fr-CA', start: 10 } });
    await choose('quality', '90p');
    expect([player().audioTrack, await soundsFetched()]).to.deep.equal(['Français', ['fr']]);
    await playUntil(player(), 10.5);
    await choose('audioTrack', 'Described');
    await playUntil(player(), player().currentTime + 0.3);
    expect([player().currentTime > 10.5, await soundsFetched()]).to.deep.equal([true, ['fr', 'described']]);
  });
});

describe('an editor’s document', () => {
  it('shows at once in the same video, which keeps its moment or goes to the next that is kept', async () => {
    const show = showOn(await createSite());
    place();
    show({ keep: [[5, 50]] });
    await once(player(), 'canplay');
    await seekTo(player(), 15.02);
    const reloads = record(video(), 'emptied');

    show({ keep: [[10, 50]] });
    await once(player(), 'seeked');
    expect([player().duration, player().currentTime, frameOnScreen(player())]).to.deep.equal([
      40,
      10.02,
      frameAt(20.02),
    ]);

    const seeks = record(player(), 'seeking');
    show({ keep: [[10, 50]], items: [[12, { title: 'Moon' }]] });
    await player().updateComplete;
    expect([player().currentChapter.title, ...seeks]).to.deep.equal(['Moon']);

    show({
      keep: [
        [10, 15],
        [30.01, 50],
      ],
    });
    await once(player(), 'seeked');
    expect([player().currentTime, frameOnScreen(player()), ...reloads]).to.deep.equal([5, 751]);
  });

  it('may be sought beyond the end of the one before, also while its video loads', async () => {
    const show = showOn(await createSite());
    place();
    show({ keep: [[20, 60]] });
    await once(player(), 'canplay');
    show({ videos: ['talk.m3u8'] });
    player().currentTime = 45.02;
    expect(player().currentTime).to.equal(45.02);
    await once(player(), 'canplay');
    expect(frameOnScreen(player())).to.equal(frameAt(45.02));
  });

  it('plays again after one that keeps nothing', async () => {
    const show = showOn(await createSite());
    place();
    show({});
    await once(player(), 'canplay');
    show({ keep: [[70, 80]] });
    expect((await once(player(), 'error')).target.error.code).to.equal('empty-edit');
    show({ keep: [[50]] });
    await once(player(), 'canplay');
    expect(player().duration).to.equal(10);
  });
});
