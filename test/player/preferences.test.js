import { expect } from 'chai';
import { boxOf } from '../support/geometry.js';
import { control, inside, mount, once, part, place, stage, until, WEBINAR, words } from '../support/harness.js';
import { click, drag, pointIn, widen } from '../support/input.js';
import { chooseSetting, optionsOf } from '../support/menu.js';

const TRACK = '<track src="/media/talk.vtt" srclang="en" label="English">';
const keyOf = (player) => `metacast-player:${player.src}`;

async function comeBack(player) {
  player.remove();
  await Promise.resolve();
  const again = place({ src: player.src, resume: '' }, TRACK);
  await once(again, 'canplay');
  return again;
}

async function comeBackTo(record) {
  const player = await mount(WEBINAR);
  localStorage[keyOf(player)] = record;
  return comeBack(player);
}

async function captionLook(player) {
  const { fontSize, backgroundColor } = getComputedStyle(await until(() => part(player, 'captions').firstElementChild));
  return [fontSize, backgroundColor];
}

const slideShare = (player) => boxOf(part(player, 'slide')).width / inside(player, '.stage').offsetWidth;

before(() => widen());
beforeEach(() => stage.style.setProperty('--metacast-caption-size', '20px'));

describe('the viewer’s preferences', () => {
  it('scale the page’s caption size and set the background, and come back with the divider', async () => {
    const player = await mount(WEBINAR, { attributes: { resume: '' }, children: TRACK });
    await click(control(player, 'Captions'));
    expect(await captionLook(player)).to.deep.equal(['20px', 'rgba(0, 0, 0, 0.8)']);
    await drag(pointIn(control(player, 'Slide width')), pointIn(inside(player, '.stage'), 0.4));
    expect((await optionsOf(player, 'Caption size')).join()).to.equal('75%,100%,125%,150%,200%');
    await chooseSetting(player, 'Caption size', '150%');
    await chooseSetting(player, 'Caption background', 'Solid');
    expect(await captionLook(player)).to.deep.equal(['30px', 'rgb(0, 0, 0)']);
    await chooseSetting(player, 'Caption background', 'None');

    const again = await comeBack(player);
    expect(await captionLook(again)).to.deep.equal(['30px', 'rgba(0, 0, 0, 0)']);
    expect(slideShare(again)).to.be.closeTo(0.4, 0.01);
    expect(JSON.parse(localStorage[keyOf(again)])).to.include({ version: 1, captionSize: 1.5, split: 40 });
  });

  it('open whole from a record that the first release wrote', async () => {
    // Viewers have records like this one stored: it must never be edited to suit a change.
    const record = await (await fetch(new URL('../stored/resume-0.1.0.txt', import.meta.url))).text();
    const player = await comeBackTo(record);
    expect(player).to.include({ currentTime: 12.5, playbackRate: 1.5, muted: true });
    expect(player.volume).to.be.closeTo(0.4, 1e-6);
    expect(inside(player, '.stage').classList.contains('inset')).to.equal(true);
    expect(await captionLook(player)).to.deep.equal(['20px', 'rgba(0, 0, 0, 0.8)']);
    expect(words(part(player, 'captions'))).to.equal('Second 32');
  });

  it('ignore what is damaged in a record', async () => {
    for (const record of [
      '{"version":{"toString":1}}',
      '{"version":{"toString":1},"position":9,"split":30}',
      '{"version":"1","position":9}',
      'null',
      '[1]',
      '"text"',
      '{"version":1,"position":[9],"split":"30;color:red","captionSize":{"valueOf":1},"captionBackground":["none"]}',
      '{"version":1,"split":1e999,"captionSize":40,"captionBackground":"constructor"}',
    ]) {
      const player = await comeBackTo(record);
      control(player, 'Captions').click();
      expect(await captionLook(player), record).to.deep.equal(['20px', 'rgba(0, 0, 0, 0.8)']);
      expect([player.currentTime, player.error], record).to.deep.equal([0, null]);
      expect(slideShare(player), record).to.be.closeTo(16 / 21, 0.01);
      player.remove();
    }
  });
});
