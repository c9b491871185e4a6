import { expect } from 'chai';
import {
  createSite,
  firstFrameFrom,
  frameOnScreen,
  lecture,
  once,
  OTHER_ORIGIN,
  part,
  place,
  playUntil,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';

const COOKIE = 'member=yes';
const CORS = { 'access-control-allow-origin': location.origin, 'access-control-allow-credentials': 'true' };

/** A site for which the browser has a cookie. Cookies ignore the port, so it is good for both origins. */
async function membersSite(video, rules) {
  const site = await createSite({ 'lecture.xml': lecture({ ...WEBINAR, videos: [video] }) }, rules);
  document.cookie = `${COOKIE}; path=${new URL(site.url()).pathname}`;
  return site;
}

async function playOverCut(player) {
  await once(player, 'canplay');
  await playUntil(player, 10.2);
  await until(() => /^Second 3/.test(words(part(player, 'captions'))));
}

function placeFrom(site, origin, attributes) {
  const track = `<track src="${site.url('talk.vtt', origin)}" srclang="en" default>`;
  return place({ src: site.url('lecture.xml', origin), start: 9.7, ...attributes }, track);
}

const refused = async (site) => (await site.log()).filter(({ status }) => status === 403).map(({ path }) => path);

for (const video of ['talk.mp4', 'talk.m3u8', 'split.m3u8']) {
  describe(`a lecture behind a login, with ${video}`, () => {
    it('plays on the page’s own origin with no attribute', async () => {
      const site = await membersSite(video, [{ needsCookie: COOKIE }]);
      await playOverCut(placeFrom(site, location.origin));
      expect(await refused(site)).to.deep.equal([]);
    });

    it('plays from another origin with crossorigin="use-credentials": every request has the cookie', async () => {
      const site = await membersSite(video, [{ needsCookie: COOKIE, headers: CORS }]);
      const player = placeFrom(site, OTHER_ORIGIN, { crossorigin: 'use-credentials' });
      await playOverCut(player);
      await until(() => part(player, 'slide').querySelector('img')?.src.endsWith('3.png'));
      expect([await refused(site), player.warnings]).to.deep.equal([[], []]);
    });

    it('gets no cookie for its document, video or captions with crossorigin="anonymous"', async () => {
      const site = await membersSite(video, [{ cors: true }]);
      await playOverCut(placeFrom(site, OTHER_ORIGIN, { crossorigin: 'anonymous' }));
      const withCookie = (await site.log(/(?<!\.png)$/)).filter(({ cookie }) => cookie);
      expect(withCookie).to.deep.equal([]);
    });
  });
}

describe('a lecture behind a login on another origin', () => {
  it('is refused without the attribute, says so, and loads once that is set', async () => {
    const site = await membersSite('talk.mp4', [{ needsCookie: COOKIE, headers: CORS }]);
    const player = place({ src: site.url('lecture.xml', OTHER_ORIGIN) });
    expect(words(await until(() => part(player, 'error')))).to.contain('HTTP 403');
    player.crossOrigin = 'use-credentials';
    await once(player, 'canplay');
    expect(frameOnScreen(player)).to.equal(firstFrameFrom(5));
  });
});
