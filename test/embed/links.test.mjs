import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseLinkTime } from '../../dist/lib/format/link-time.js';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { addressFor } from './harness.mjs';

it('a link’s time is read in each form that people and other players write', () => {
  const times = { 90: 90, '1:30': 90, '90s': 90, '1m30s': 90, '1m30': 90, '2M': 120, '1h': 3600, '1h2m3s': 3723 };
  const fragments = { '1.5s': 1.5, '90,120': 90, 'npt:90': 90, 'npt:0:01:30.5,0:02:00': 90.5 };
  for (const [text, time] of Object.entries({ ...times, ...fragments })) assert.equal(parseLinkTime(text), time, text);
  for (const text of ['', 's', 'm30', '-5', '3s2m', '1e3', '1:30s', 'soon', ',120']) {
    assert.equal(parseLinkTime(text), NaN, text);
  }
});

describe('metacast-player.html', () => {
  for (const [rest, time] of Object.entries({
    't=12s': 12,
    't=12#t=0m7s': 7,
    't=12#notes': 12,
    't=12&deep-link=0': 12,
    'amp;t=12': 12,
    't=1700000000&start=3': 3,
    't=20270102&start=3': 3,
    't=5000': 0,
  })) {
    it(`opens ${rest} at ${time} s`, async (test) => {
      const page = await openTab(test);
      await page.goto(addressFor(`src=lecture.xml&${rest}`));
      await untilPlayer(page, (player) => player.readyState > 1);
      assert.equal(await page.$eval('metacast-player', ({ currentTime }) => currentTime), time);
      assert.equal(await page.$('[role=alert]:not([hidden])'), null);
    });
  }
});
