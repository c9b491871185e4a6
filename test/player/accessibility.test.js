import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectClean } from '../support/axe.js';
import { withDevTools } from '../support/engines.js';
import {
  begin,
  control,
  inside,
  mount,
  once,
  painted,
  part,
  seekTo,
  stage,
  until,
  WEBINAR,
} from '../support/harness.js';
import { press, widen } from '../support/input.js';

const head = `<title>Tides</title><speaker>Harbour office</speaker><keywords>sea</keywords><license url="https://licence.example/">CC BY</license>`;
const full = (attributes) =>
  mount({ ...WEBINAR, head }, { attributes, children: '<track src="SITE/talk.vtt" default>' });

describe('axe-core finds nothing', () => {
  for (const [theme, width] of [
    ['light', ''],
    ['dark', '320px'],
  ]) {
    beforeEach(() => (stage.style.width = ''));

    it(`in any type or layout, ${theme}`, async () => {
      stage.style.width = width;
      const player = await full({ theme });
      for (const layout of ['auto', 'side-by-side', 'inset', 'inset-video', 'slide', 'video'])
        await expectClean(Object.assign(player, { layout }), layout);
      for (const type of ['chaptered', 'video']) await expectClean(Object.assign(player, { type }), type);
    });

    it(`in any list or popup, ${theme}`, async () => {
      stage.style.width = width;
      const player = await full({ theme });
      for (const name of ['Slides', 'Transcript', 'More', 'Keyboard shortcuts', 'Close', 'Enlarge slide']) {
        (await until(() => control(player, name))).click();
        await expectClean(player, name);
      }
      for (const query of ['moon', 'nothing']) {
        Object.assign(part(player, 'search'), { value: query }).dispatchEvent(new Event('input'));
        await expectClean(player, query);
      }
    });

    it(`while loading or after an error, ${theme}`, async () => {
      stage.style.width = width;
      const player = await begin(WEBINAR, { attributes: { theme }, rules: [{ match: 'xml', hang: true }] });
      await expectClean(player, 'loading');
      await Promise.all([once(player, 'error'), player.site.update({ rules: [{ status: 404 }] })]);
      await expectClean(player, 'error');
    });
  }
});

describe('accessibility', () => {
  it('the seek bar speaks its time and chapter', async () => {
    const player = await mount(WEBINAR);
    await seekTo(player, 12);
    await painted();
    const values = ['valuenow', 'valuemax', 'valuetext'].map((name) =>
      part(player, 'seek').getAttribute(`aria-${name}`),
    );
    expect(values).to.deep.equal(['12', '25', '12 seconds of 25 seconds, Sun']);
  });

  it('text at 200 % in 320 px loses no control', async () => {
    stage.style.width = '320px';
    const player = await full();
    // As a browser's own setting does: the player's base size is `medium`.
    inside(player, '.player').style.fontSize = '32px';
    await painted();
    for (const each of player.shadowRoot.querySelectorAll('button, select, input, p, .time')) {
      if (each.offsetWidth) expect(each.getBoundingClientRect().right, each.outerHTML).to.be.at.most(320.5);
    }
  });

  it('every Tab stop shows its focus', async () => {
    await widen();
    const player = await full();
    await until(() => control(player, 'Enlarge slide'));
    stage.prepend(document.createElement('input'));
    stage.append(document.createElement('input'));
    stage.firstChild.focus();
    let stops = 0;
    for (await press('Tab'); document.activeElement === player; await press('Tab'), stops++) {
      const { outlineStyle, opacity } = getComputedStyle(player.shadowRoot.activeElement);
      expect([outlineStyle, opacity], player.shadowRoot.activeElement.outerHTML).to.deep.equal(['solid', '1']);
    }
    expect(stops).to.equal(21);
  });

  withDevTools(() => {
    afterEach(() => executeServerCommand('emulate', {}));

    it('the spinner stands still under reduced motion', async () => {
      await executeServerCommand('emulate', { 'prefers-reduced-motion': 'reduce' });
      const player = await begin(WEBINAR, { rules: [{ hang: true }] });
      const style = getComputedStyle(await until(() => inside(player, '[role=progressbar]')));
      await until(() => style.opacity === '1');
      await painted();
      expect(style.rotate).to.equal('0deg');
    });

    it('what is current or pressed shows in forced colours', async () => {
      await executeServerCommand('emulate', { 'forced-colors': 'active' });
      const player = await full();
      for (const selector of ['[aria-current]', '[aria-pressed=true]'])
        expect(getComputedStyle(inside(player, selector)).borderTopWidth).to.equal('2px');
    });

    it('the theme follows the viewer, then the attribute, then the properties', async () => {
      await executeServerCommand('emulate', { 'prefers-color-scheme': 'dark' });
      const player = await full();
      const red = () => Number(/\d+/.exec(getComputedStyle(inside(player, '.frame')).backgroundColor));
      expect(red()).to.be.below(50);
      player.theme = 'light';
      expect(red()).to.be.above(200);
      stage.style.setProperty('--metacast-background', 'rgb(123, 0, 0)');
      expect(red()).to.equal(123);
    });
  });
});
