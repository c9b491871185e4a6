import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { assertAccessible } from '../site/harness.mjs';
import { addressFor, otherSite } from './harness.mjs';

const messageOn = async (page) =>
  (await page.waitForSelector('[role=alert]:not([hidden]) p')).evaluate(({ textContent }) => textContent);

describe('metacast-player.html', () => {
  it('fills its window and plays, under a strict CSP, after a redirect within its origin', async (test) => {
    const page = await openTab(test);
    await page.evaluateOnNewDocument(() => {
      window.violations = [];
      addEventListener('securitypolicyviolation', ({ blockedURI }) => window.violations.push(blockedURI));
    });
    await page.goto(addressFor(`src=${encodeURIComponent('/redirect?to=/lecture.xml')}&autoplay&start=12&lang=de`));
    await untilPlayer(page, (player) => player.currentTime > 12.2 && player.shadowRoot.textContent.includes('Kapitel'));
    const facts = await page.$eval('metacast-player', ({ offsetWidth, offsetHeight }) => ({
      size: [offsetWidth, offsetHeight, document.documentElement.scrollHeight],
      title: document.title,
      violations: window.violations,
    }));
    assert.deepEqual(facts, { size: [1280, 900, 900], title: 'Tides', violations: [] });
  });

  it('refuses what is of another origin, also behind a redirect', async (test) => {
    const page = await openTab(test);
    const foreign = `${otherSite.origin}/lecture.xml`;
    const redirect = `/redirect?to=${foreign}`;
    for (const [parameters, message] of [
      [{ src: foreign }, /^“src” must be an address on http:\/\/127\.0\.0\.1:\d+, and “.*lecture\.xml” is not\.$/],
      [{ src: redirect }, /redirects to another site/],
      [{ src: 'lecture.xml', poster: redirect }, /redirects to another site/],
    ]) {
      await page.goto(addressFor(new URLSearchParams(parameters)));
      assert.match(await messageOn(page), message);
      assert.equal(await page.$('metacast-player'), null);
    }
    await assertAccessible(page);
  });

  it('loads the lecture unseen and unheard while its address is being checked', async (test) => {
    const page = await openTab(test);
    await page.evaluateOnNewDocument(() => {
      const { fetch } = window;
      const released = new Promise((resolve) => (window.release = resolve));
      const isCheck = (url, init) => url === 'lecture.xml' && init.redirect === 'manual';
      window.fetch = (...args) => (isCheck(...args) ? released.then(() => fetch(...args)) : fetch(...args));
    });
    await page.goto(addressFor('src=lecture.xml&autoplay'));
    await untilPlayer(page, (player) => player.readyState > 2);
    const facts = await page.$eval('metacast-player', ({ shadowRoot, paused }) => {
      const parts = [...shadowRoot.querySelectorAll('[part]')];
      const shown = parts.filter((part) => part.checkVisibility({ visibilityProperty: true }));
      return { shown: shown.length, paused, title: document.title };
    });
    assert.deepEqual(facts, { shown: 0, paused: true, title: 'Lecture player' });
    await page.evaluate(() => window.release());
    await untilPlayer(page, (player) => player.currentTime > 0 && document.title === 'Tides');
  });

  it('plays in spite of a wrong parameter, which it names as text until the viewer closes that', async (test) => {
    const page = await openTab(test);
    await page.goto(addressFor(`src=lecture.xml&${encodeURIComponent('<img src=x>')}=1`));
    assert.equal(await messageOn(page), 'The player has no parameter “<img src=x>”.');
    await untilPlayer(page, (player) => player.duration === 25);
    await page.click('#mistakes button');
    await untilPlayer(page, (player) => player.offsetHeight === 900 && document.activeElement === player);
  });
});
