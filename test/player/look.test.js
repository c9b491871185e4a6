import { expect } from 'chai';
import { boxOf, overlap, slideBox } from '../support/geometry.js';
import {
  begin,
  beginFullLecture,
  control,
  inside,
  mount,
  mountFullLecture,
  once,
  painted,
  part,
  parts,
  slideNumberOnScreen,
  slideOnScreen,
  stage,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';
import { press, widen } from '../support/input.js';
import { chooseSetting } from '../support/menu.js';
import { inFullRun } from '../support/tier.js';

const TRACK = '<track src="SITE/talk.vtt" default>';

before(() => widen());

describe('the frame', () => {
  it('has a panel exactly as tall as the stage and its bar, under a long description or none', async () => {
    for (const player of [await mountFullLecture(), await mount({ ...WEBINAR, head: '' })]) {
      const { top, bottom } = boxOf(part(player, 'panel'));
      expect(top).to.be.closeTo(boxOf(inside(player, '.stage')).top, 0.5);
      expect(bottom).to.be.closeTo(boxOf(part(player, 'controls')).bottom, 0.5);
    }
  });

  for (const width of [1200, 800, 390]) {
    it(`shows slide, chapters and that it is loading before the video comes, and stands still, at ${width} px`, async () => {
      stage.style.width = `${width}px`;
      const hanging = (match) => ({ rules: [{ match, hang: true }] });
      const player = await beginFullLecture(hanging('xml|mp4'));
      await painted();
      const barBottom = boxOf(part(player, 'controls')).bottom;

      await player.site.update(hanging('mp4'));
      await until(() => slideNumberOnScreen(player) === 1 && parts(player, 'chapter').length);
      const sign = await until(() => inside(player, '.loading'));
      await until(() => getComputedStyle(sign).visibility === 'visible');
      expect([words(sign), player.readyState]).to.deep.equal(['Loading', 0]);
      expect(overlap(boxOf(control(player, 'Loading')), slideBox(player))).to.equal(false);
      const { height } = boxOf(player);

      await Promise.all([once(player, 'canplay'), player.site.update({ rules: [] })]);
      control(player, 'Captions').click();
      await until(() => words(part(player, 'captions')));
      expect(boxOf(part(player, 'controls')).bottom).to.be.closeTo(barBottom, 1);
      expect(boxOf(player).height).to.be.closeTo(height, 1);
    });
  }
});

describe('a 4:3 slide', () => {
  for (const width of [1280, ...inFullRun(700), 390]) {
    it(`is large, and clear of captions of any size, the invitation and the speaker, at ${width} px`, async () => {
      stage.style.width = `${width}px`;
      const player = await mountFullLecture({ attributes: { start: 3000 } });
      control(player, 'Captions').click();
      await until(() => words(part(player, 'captions')) && slideNumberOnScreen(player));
      const { width: stageWidth, height: stageHeight } = boxOf(inside(player, '.stage'));
      if (stageWidth > 560) expect(slideBox(player).height).to.be.closeTo(stageHeight, 1);
      else expect(slideBox(player).width).to.be.above(stageWidth * 0.85);
      expect(inside(player, '.invitation').offsetWidth).to.be.above(0);
      for (const size of ['75%', '100%', '200%']) {
        await chooseSetting(player, 'Caption size', size);
        for (const layout of ['auto', 'side-by-side', 'inset', 'slide']) {
          player.layout = layout;
          await painted();
          const drawn = [
            part(player, 'captions'),
            inside(player, '.invitation'),
            layout !== 'slide' && part(player, 'video'),
          ];
          for (const each of drawn.filter(Boolean))
            expect(overlap(boxOf(each), slideBox(player)), `${size} ${layout} ${each.className}`).to.equal(false);
        }
      }
    });
  }
});

describe('the bar in full screen', () => {
  it('hides while the lecture plays, unless Tab has gone into it', async () => {
    const player = Object.assign(await mount(WEBINAR), { requestFullscreen: undefined });
    const bar = part(player, 'controls');
    player.focus();
    await press('f', 'k');
    await until(() => getComputedStyle(bar).opacity === '0');
    await press('Tab');
    await until(() => inside(player, '.main.idle'));
    expect([getComputedStyle(bar).opacity, player.paused]).to.deep.equal(['1', false]);
    expect(overlap(boxOf(bar), boxOf(inside(player, '.stage')))).to.equal(false);
  });
});

describe('the viewer is told', () => {
  const says = (player, text) => until(() => words(inside(player, '.stage')).includes(text));

  it('while the captions and a slide are fetched again', async () => {
    const player = await begin(WEBINAR, { children: TRACK, rules: [{ match: 'vtt|png', status: 503 }] });
    await says(player, 'The captions have not loaded. Trying again');
    await says(player, 'This slide has not loaded. Trying again');
    await player.site.update({ rules: [] });
    await until(() => words(part(player, 'captions')) === 'Second 5' && slideOnScreen(player));
    expect(words(inside(player, '.stage'))).not.to.contain('Trying again');
  });
});

describe('the current row', () => {
  it('has a tint, and an outline only with the focus', async () => {
    const player = await mount(WEBINAR);
    const row = inside(player, '[aria-current]');
    const tint = getComputedStyle(row, '::before');
    expect([tint.backgroundColor, tint.opacity]).to.deep.equal(['rgb(31, 102, 214)', '0.14']);
    const { boxShadow, outlineStyle } = getComputedStyle(row);
    expect([boxShadow, outlineStyle]).to.deep.equal(['none', 'none']);
    control(player, 'Slides').focus();
    await press('Tab');
    expect(getComputedStyle(row).outlineStyle).to.equal('solid');
  });
});
