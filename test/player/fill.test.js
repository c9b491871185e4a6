import { expect } from 'chai';
import { expectClean } from '../support/axe.js';
import { boxOf, overlap } from '../support/geometry.js';
import {
  begin,
  control,
  inside,
  mount,
  mountFullLecture,
  once,
  painted,
  part,
  stage,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';
import { click, widen } from '../support/input.js';

const BOXES = [
  [1240, 700],
  [1240, 160],
  [800, 450],
  [700, 860],
  [640, 360],
  [480, 270],
  [390, 700],
  [320, 180],
  [240, 400],
];
const attributes = { fill: '' };

async function setBox(width, height) {
  Object.assign(stage.style, { width: `${width}px`, height: `${height}px` });
  await painted();
}

function expectWithin(element, around, when) {
  const [inner, outer] = [boxOf(element), boxOf(around)];
  const beyond = [
    outer.left - inner.left,
    outer.top - inner.top,
    inner.right - outer.right,
    inner.bottom - outer.bottom,
  ];
  expect(Math.max(...beyond), `${element.className} ${when}`).to.be.below(1);
}

function expectToFit(player, when) {
  expect(boxOf(player).toJSON(), when).to.deep.equal(boxOf(stage).toJSON());
  expect([stage.scrollWidth, stage.scrollHeight], when).to.deep.equal([stage.clientWidth, stage.clientHeight]);
  const drawn = '.stage, .picture, .slide, .controls, .buttons > *, .panel, .popup, .error-panel';
  for (const each of player.shadowRoot.querySelectorAll(drawn)) {
    if (each.offsetWidth) expectWithin(each, stage, when);
  }
}

/** A narrow bar hides this button, and the menu stands in for it. */
async function setPanel(player, open) {
  if (!!part(player, 'panel') === open) return;
  inside(player, '.panel-switch').click();
  await painted();
}

before(() => widen());

describe('fill', () => {
  it('takes any box with the full-length lecture, with the panel or without, and nothing overflows', async () => {
    await setBox(...BOXES[0]);
    const player = await mountFullLecture({ attributes: { ...attributes, start: 3000 } });
    control(player, 'Captions').click();
    await until(() => words(part(player, 'captions')));
    for (const [width, height] of BOXES) {
      await setBox(width, height);
      for (const open of [true, false]) {
        await setPanel(player, open);
        for (const layout of ['auto', 'inset', 'inset-video', 'slide']) {
          await Object.assign(player, { layout }).updateComplete;
          const when = `in ${width}×${height}, ${layout}, panel ${open}`;
          expectToFit(player, when);
          expectWithin(part(player, 'slide'), inside(player, '.stage'), when);
          expectWithin(part(player, 'video'), inside(player, '.stage'), when);
          expect(inside(player, '.stage').offsetHeight, when).to.be.above(height * 0.35);
          if (part(player, 'seek').checkVisibility({ visibilityProperty: true }))
            expect(part(player, 'seek').offsetWidth, when).to.be.above(80);
          else expect([open, width < 640], `no seek bar ${when}`).to.deep.equal([true, true]);
          if (open) expect(overlap(boxOf(part(player, 'panel')), boxOf(part(player, 'play'))), when).to.equal(false);
          else expect(boxOf(part(player, 'controls')).bottom, when).to.be.closeTo(boxOf(stage).bottom, 1);
        }
      }
    }
  });

  it('opens the panel only in a box with room for it, until the viewer chooses', async () => {
    const player = await mount(WEBINAR, { attributes });
    const withPanel = [];
    for (const box of BOXES) {
      await setBox(...box);
      if (part(player, 'panel')) withPanel.push(box.join('×'));
    }
    expect(withPanel).to.deep.equal(['1240×700', '700×860', '390×700']);
    await setPanel(player, true);
    await setBox(480, 270);
    await expectClean(player, 'with the panel over the stage');
    await click(control(player, 'Contents'));
    expect(part(player, 'panel')).to.equal(null);
  });

  it('keeps the menu and the error panel within reach in any box', async () => {
    const player = await mount(WEBINAR, { attributes });
    for (const box of BOXES) {
      await setBox(...box);
      await setPanel(player, true);
      await click(control(player, 'More'));
      expectToFit(player, `menu in ${box}`);
      await click(control(player, 'Keyboard shortcuts'));
      await click(control(player, 'Close'));
      expect(part(player, 'menu'), `menu in ${box}`).to.equal(null);
    }

    stage.replaceChildren();
    await setBox(320, 120);
    const failed = await begin(WEBINAR, { attributes, rules: [{ match: 'mp4', status: 404 }] });
    await once(failed, 'error');
    expectToFit(failed, 'after an error');
    await failed.site.update({ rules: [] });
    await Promise.all([once(failed, 'canplay'), click(control(failed, 'Retry'))]);
  });

  it('has the slide beside the video in a box that is narrow and low, and above it in a tall one', async () => {
    const player = await mount(WEBINAR, { attributes });
    await setPanel(player, false);
    await setBox(480, 270);
    expect(boxOf(part(player, 'slide')).right).to.be.closeTo(boxOf(part(player, 'video')).left, 1);
    await setBox(390, 700);
    expect(boxOf(part(player, 'slide')).bottom).to.be.closeTo(boxOf(part(player, 'video')).top, 1);
  });

  it('takes what a flex or grid layout leaves, and stays in view in a box without a height', async () => {
    const player = await mount(WEBINAR, { attributes });
    expect(inside(player, '.frame').offsetHeight).to.equal(480);
    stage.prepend(Object.assign(document.createElement('header'), { style: 'flex: none; height: 100px' }));
    for (const layout of ['display: flex; flex-direction: column', 'display: grid; grid-template-rows: auto 1fr']) {
      stage.style = `height: 400px; ${layout}`;
      expect(inside(player, '.frame').offsetHeight, layout).to.equal(300);
    }
    player.hidden = true;
    expect(player.offsetHeight).to.equal(0);
  });

  it('can be turned on and off', async () => {
    await setBox(800, 300);
    const player = await mount(WEBINAR);
    await painted();
    const { height } = boxOf(player);
    player.fill = true;
    expect([player.offsetHeight, part(player, 'info').offsetHeight]).to.deep.equal([300, 0]);
    player.fill = false;
    await painted();
    expect(boxOf(player).height).to.equal(height);
  });
});
