import { expect } from 'chai';
import {
  begin,
  frameAt,
  frameOnScreen,
  mount,
  once,
  painted,
  part,
  parts,
  place,
  seekTo,
  until,
  WEBINAR,
  whenUp,
} from '../support/harness.js';
import { click, widen } from '../support/input.js';

const POSTER = { poster: '/media/5.png', 'deep-link': '' };
const hasPoster = (player) => !!part(player, 'video').querySelector('img');

async function assertFrame(player, sourceTime) {
  await painted();
  expect([hasPoster(player), player.paused]).to.deep.equal([false, true]);
  await until(() => frameOnScreen(player) === frameAt(sourceTime));
}

before(widen);
afterEach(() => {
  history.replaceState(null, '', location.pathname + location.search);
  sessionStorage.clear();
});

describe('the poster gives way to the frame', () => {
  it('of a link’s moment', async () => {
    history.replaceState(null, '', '#t=12');
    await assertFrame(await mount(WEBINAR, { attributes: { ...POSTER, start: 3 } }), 32);
  });

  it('of a saved position', async () => {
    const player = await mount(WEBINAR, { attributes: { resume: '' } });
    await seekTo(player, 12);
    player.remove();
    await Promise.resolve();
    await assertFrame(await whenUp(place({ ...POSTER, src: player.src, resume: '' })), 32);
  });

  it('of a time that the page sets before the video has loaded', async () => {
    const player = await begin(WEBINAR, { attributes: POSTER });
    player.currentTime = 12;
    await assertFrame(await whenUp(player), 32);
  });

  it('of a chapter that is chosen before the first play', async () => {
    const player = await mount(WEBINAR, { attributes: POSTER });
    // The second chapter begins at the edge of a cut, where Firefox lands one frame further in.
    await Promise.all([once(player, 'seeked'), click(parts(player, 'chapter')[2])]);
    await assertFrame(player, 40);
  });
});

describe('the poster stays', () => {
  it('at `start`, which the page has chosen along with it', async () => {
    expect(hasPoster(await mount(WEBINAR, { attributes: { ...POSTER, start: '0:12' } }))).to.equal(true);
  });

  it('where no frame is to come: with `preload="none"`, and for sound alone', async () => {
    history.replaceState(null, '', '#t=12');
    const waiting = await begin(WEBINAR, { attributes: { ...POSTER, preload: 'none' } });
    await until(() => parts(waiting, 'chapter').length);
    const sound = await mount({ videos: ['sound.m4a'] }, { attributes: POSTER });
    await painted();
    expect([waiting, sound].map(hasPoster)).to.deep.equal([true, true]);
    expect([waiting.currentTime, sound.currentTime]).to.deep.equal([12, 12]);
    expect(await waiting.site.requested(/mp4/)).to.deep.equal([]);
  });
});
