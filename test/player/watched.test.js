import { expect } from 'chai';
import { mount, once, place, playUntil, seekTo, WEBINAR } from '../support/harness.js';
import { press } from '../support/input.js';

const keyOf = (player) => `metacast-player:${player.src}`;

async function watch(player, from, to) {
  await seekTo(player, from);
  await playUntil(player, to);
  player.pause();
  await once(player, 'pause');
}

async function another({ src }, attributes = { resume: '' }) {
  const player = place({ src, ...attributes });
  const completions = [];
  player.addEventListener('complete', () => completions.push(player.watched));
  await once(player, 'canplay');
  return Object.assign(player, { completions });
}

describe('watched', () => {
  it('is not the end being reached by the End key', async () => {
    const player = await another(await mount(WEBINAR), {});
    await playUntil(player, 0.3);
    player.focus();
    await Promise.all([once(player, 'ended'), press('End')]);
    expect(player.watched).to.be.within(0.01, 0.2);
    expect(player.completions).to.deep.equal([]);
  });

  it('adds up the visits and the tabs of a viewer with resume, and only then', async () => {
    const first = await mount(WEBINAR, { attributes: { resume: '' } });
    const second = await another(first);
    await watch(first, 2, 2.5);
    const ofFirst = first.watched;
    await watch(second, 20, 20.5);
    expect(second.watched).to.be.at.least(ofFirst + 0.5 / 25 - 0.002);
    await watch(first, 12, 12.5);

    const later = await another(first, { resume: '', 'complete-at': 0.05 });
    expect(later.watched).to.be.closeTo(first.watched, 0.01).and.at.least(0.055);
    expect([later.played.length, later.completions.length]).to.deep.equal([0, 1]);
    expect((await another(first, {})).watched).to.equal(0);
  });

  it('keeps a stored record whole, also through a visit on which no video loads', async () => {
    const player = await mount(WEBINAR);
    // Viewers have records like this one stored: it must never be edited to suit a change.
    localStorage[keyOf(player)] =
      '{"version":1,"position":3,"rate":1,"volume":1,"muted":false,"watched":{"segments":"5>0,30>10","duration":25,"ranges":[[0,3],[10,12]]}}';
    const unplayed = place({ src: player.src, resume: '', preload: 'none' });
    await once(unplayed, 'chapterchange');
    unplayed.playbackRate = 2;
    await once(unplayed, 'ratechange');
    expect(await another(player)).to.include({ watched: 0.2, playbackRate: 2 });
  });

  it('is 0 for a damaged record', async () => {
    const player = await mount(WEBINAR);
    const edit = { segments: '5>0,30>10', duration: 25 };
    for (const watched of [
      null,
      { ranges: [[0, 9]] },
      { ...edit, ranges: [[9, 2]] },
      { ...edit, ranges: [['0', 9]] },
    ]) {
      localStorage[keyOf(player)] = JSON.stringify({ version: 1, position: 3, watched });
      expect(await another(player)).to.include({ watched: 0, currentTime: 3 });
    }
  });
});
