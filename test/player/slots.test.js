import { expect } from 'chai';
import { expectClean } from '../support/axe.js';
import { boxOf, overlap, slideBox } from '../support/geometry.js';
import { control, inside, mount, once, painted, part, parts, stage, until, WEBINAR } from '../support/harness.js';
import { click, press, type, widen } from '../support/input.js';

const BUTTON = '<button slot="controls">Notes</button>';

before(() => widen());

describe('the slot `controls`', () => {
  it('has the page’s button in the bar, in its look and its Tab order, at any width', async () => {
    const player = await mount(WEBINAR, { children: BUTTON });
    const button = player.querySelector('button');
    expect(getComputedStyle(button).color).to.equal(getComputedStyle(part(player, 'play')).color);
    await expectClean(player, 'with a button');
    control(player, 'Contents').focus();
    await press('Tab');
    expect(document.activeElement).to.equal(button);
    await press('Tab');
    expect(player.shadowRoot.activeElement).to.equal(control(player, 'More'));

    stage.style.width = '320px';
    player.insertAdjacentHTML('beforeend', BUTTON.repeat(5));
    await painted();
    expect(boxOf(button).top).to.be.closeTo(boxOf(part(player, 'play')).top, 1);
    expect(boxOf(control(player, 'Full screen')).right).to.be.at.most(320.5);
    expect(part(player, 'play').offsetWidth).to.be.at.least(24);
  });

  it('leaves a button its Space and Enter, and a field every key', async () => {
    const player = await mount(WEBINAR, { children: `${BUTTON}<input slot="controls" aria-label="Note">` });
    const [button, input] = player.children;
    let presses = 0;
    button.onclick = () => presses++;
    await click(button);
    button.focus();
    await press(' ', 'Enter', 'm');
    expect([presses, player.paused, player.muted]).to.deep.equal([3, true, true]);
    input.focus();
    await type('k m');
    expect([input.value, player.paused, player.muted]).to.deep.equal(['k m', true, true]);
  });

  it('keeps the bar in view in full screen while Tab is on the page’s button', async () => {
    const player = Object.assign(await mount(WEBINAR, { children: BUTTON }), { requestFullscreen: undefined });
    control(player, 'Contents').focus();
    await press('f', 'k', 'Tab');
    await until(() => !player.paused && inside(player, '.main.idle'));
    expect([document.activeElement.localName, !!inside(player, '.bar-below')]).to.deep.equal(['button', true]);
  });
});

describe('the slot `overlay`', () => {
  it('has a logo over the stage and off the slide, which takes only its own clicks', async () => {
    const player = await mount(WEBINAR, { children: '<b slot="overlay">Harbour</b>' });
    const logo = player.querySelector('b');
    await until(() => inside(player, '[part=slide] img'));
    expect(overlap(boxOf(logo), boxOf(part(player, 'video')))).to.equal(true);
    expect(overlap(boxOf(logo), slideBox(player))).to.equal(false);
    await Promise.all([once(logo, 'click'), click(logo)]);
    expect(player.paused).to.equal(true);
    await Promise.all([once(player, 'play'), click(part(player, 'video'))]);
  });

  it('leaves a video and its track to the page', async () => {
    const children =
      '<div slot="overlay"><video src="SITE/talk.mp4" width="80"><track src="SITE/talk.vtt"></video></div>';
    const player = await mount(WEBINAR, { children });
    expect(player.querySelector('[slot] > video[src] > track')).not.to.equal(null);
    expect(player.captionTracks).to.deep.equal([]);
  });

  it('can change without the transcript being drawn anew', async () => {
    const player = await mount(WEBINAR, { children: '<b slot="overlay">0</b><track src="SITE/talk.vtt">' });
    await click(control(player, 'Transcript'));
    await until(() => parts(player, 'cue').length);
    const { rows } = part(player, 'transcript');
    player.querySelector('b').textContent = '1';
    await painted();
    expect(part(player, 'transcript').rows).to.equal(rows);
  });
});
