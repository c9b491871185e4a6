import { expect } from 'chai';
import { expectClean } from '../support/axe.js';
import {
  begin,
  codes,
  control,
  fileName,
  lecture,
  mount,
  once,
  painted,
  part,
  place,
  record,
  stage,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';
import { click, press, widen } from '../support/input.js';
import { chosenIn, focusedItem, menuItem, openMenu, openSetting, optionsOf, settingsOf } from '../support/menu.js';

const SCREEN = '<video vga="1"><filename>talk.mp4</filename></video>';
const COPIES = ['270p.mp4', '144p.mp4'];
const files = { '270p.mp4': { media: 'level-480.mp4' }, '144p.mp4': { media: 'level-160.mp4' } };
const TRACKS =
  '<track src="/media/talk.vtt" srclang="en" label="English"><track src="/media/talk.vtt?fr" srclang="fr">';
const STREAM = { ...WEBINAR, videos: ['sounds.m3u8'] };

const keyOf = (player) => `metacast-player:${player.src}`;

/** Chooses a setting's next option by the keys, and waits for the player's event. */
async function chooseNext(player, name, event) {
  menuItem(player, name).focus();
  await Promise.all([event && once(player, event), press('Enter', 'ArrowDown', 'Enter')]);
}

async function comeBack(player, children) {
  player.remove();
  await Promise.resolve();
  const again = place({ src: player.src, resume: '' }, children);
  await once(again, 'canplay');
  return again;
}

before(() => widen());

describe('a lecture with nothing to choose', () => {
  it('has empty lists, and no choice in the menu but the speed', async () => {
    const player = await mount({}, { attributes: { layout: 'inset' } });
    expect(player).to.deep.include({ qualities: [], audioTracks: [], captionTracks: [] });
    expect(player).to.include({ quality: 'auto', audioTrack: null, captionTrack: null });
    expect(player).to.include({ presentation: 'auto', currentLayout: 'video' });
    await openMenu(player);
    expect(settingsOf(player)).to.deep.equal(['Speed']);
    expect(words(part(player, 'menu'))).to.match(/^Speed Normal (Picture in picture)?Keyboard shortcuts$/);
  });
});

describe('quality and sound track', () => {
  it('are listed for a stream, chosen by the keys, and come back', async () => {
    const player = await mount(STREAM, { attributes: { resume: '' } });
    expect(player.qualities).to.deep.equal([
      { id: 'auto', label: 'Automatic' },
      { id: '270p', label: '270p', height: 270 },
      { id: '90p', label: '90p', height: 90 },
      { id: 'sound', label: 'Sound only' },
    ]);
    expect(player.audioTracks).to.deep.equal([
      { id: 'English', label: 'English', language: 'en' },
      { id: 'Described', label: 'Described, with audio description', language: 'fr' },
      { id: 'Français', label: 'Français', language: 'fra' },
    ]);
    await openMenu(player);
    expect(settingsOf(player)).to.deep.equal(['Speed', 'Layout', 'Quality', 'Sound track']);
    await chooseNext(player, 'Quality', 'qualitychange');
    await chooseNext(player, 'Sound track', 'audiotrackchange');
    expect(player).to.include({ quality: '270p', audioTrack: 'Described' });
    expect(focusedItem(player)).to.equal('Sound track');

    const again = await comeBack(player);
    expect(again).to.include({ quality: '270p', audioTrack: 'Described' });
    await openMenu(again);
    expect(chosenIn(again, 'Quality')).to.equal('270p');
  });

  it('start in the player’s language, also before its texts have come, and are named in it', async () => {
    const player = await mount(STREAM, { attributes: { lang: 'fr' } });
    expect(player.audioTrack).to.equal('Français');
    await until(() => control(player, 'Plus'));
    expect(await optionsOf(player, 'Qualité')).to.deep.equal(['Automatique', '270p', '90p', 'Son seul']);
    expect(player.audioTracks[1].label).to.equal('Described, avec audiodescription');
    player.audioTrack = 'English';
    await until(() => chosenIn(player, 'Piste audio') === 'English');
    player.audioTrack = null;
    expect(player.audioTrack).to.equal('Français');
  });

  it('can be set before the options are known, and not to what is no option afterwards', async () => {
    const player = await begin({ videos: COPIES }, { files });
    player.quality = '144p';
    await once(player, 'canplay');
    expect([player.quality, fileName(player.currentSrc)]).to.deep.equal(['144p', '144p.mp4']);
    expect(await player.site.requested(/mp4/)).to.deep.equal(['144p.mp4']);
    player.quality = '4k';
    expect([player.quality, ...codes(player)]).to.deep.equal(['144p', 'bad-choice']);
    expect(player.warnings[0].message).to.contain('["auto","270p","144p"]');
  });

  it('belong to one document', async () => {
    const player = await mount(STREAM, { files: { 'plain.xml': lecture() } });
    player.src = player.site.url('plain.xml');
    await once(player, 'canplay');
    expect(player).to.deep.include({ qualities: [], audioTracks: [], audioTrack: null });
  });
});

describe('the captions’ properties', () => {
  it('follow the page and the viewer, with one event for each change', async () => {
    const player = await mount(WEBINAR, { children: TRACKS });
    const [english, french] = player.captionTracks;
    expect([english, french]).to.deep.equal([
      { id: 'en English', label: 'English', language: 'en' },
      { id: 'fr ', label: 'French', language: 'fr' },
    ]);
    const events = record(player, 'captiontrackchange');
    player.captionTrack = french.id;
    player.captionTrack = french.id;
    await until(() => words(part(player, 'captions')));

    player.focus();
    await Promise.all([once(player, 'captiontrackchange'), press('c')]);
    expect(player.captionTrack).to.equal(null);
    await openMenu(player);
    await chooseNext(player, 'Captions', 'captiontrackchange');
    player.captionTrack = 'Klingon';
    expect([player.captionTrack, ...codes(player)]).to.deep.equal([english.id, 'bad-choice']);
    player.captionTrack = null;
    await once(player, 'captiontrackchange');
    expect([events.length, chosenIn(player, 'Captions')]).to.deep.equal([4, 'Off']);
  });
});

describe('the layout', () => {
  it('is reported as the viewer changes it, and setting the same one again takes effect', async () => {
    const player = await mount(WEBINAR, { attributes: { layout: 'inset' } });
    await Promise.all([once(player, 'layoutchange'), click(part(player, 'video'), 0.2, 0.2)]);
    expect(player).to.include({ layout: 'inset', currentLayout: 'inset-video' });
    player.layout = 'inset';
    await once(player, 'layoutchange');
    expect(player.currentLayout).to.equal('inset');
  });
});

describe('what is beside the speaker', () => {
  const videos = ['level-160.mp4', SCREEN];

  it('is a choice where there are slides and a capture, names the layouts, and comes back', async () => {
    const player = await mount({ ...WEBINAR, videos }, { attributes: { resume: '' } });
    await openMenu(player);
    expect(await optionsOf(player, 'Presentation')).to.deep.equal(['Slides', 'Screen']);
    expect(await optionsOf(player, 'Layout')).to.include('Slide only');
    await chooseNext(player, 'Presentation');
    await until(() => part(player, 'screen'));
    expect(player.presentation).to.equal('screen');
    expect((await optionsOf(player, 'Layout')).slice(2).join()).to.equal(
      'Large screen,Large camera,Screen only,Camera only',
    );
    expect(control(player, 'Screen width').role).to.equal('separator');

    const again = await comeBack(player);
    expect([again.presentation, !!part(again, 'screen')]).to.deep.equal(['screen', true]);
    again.presentation = 'slides';
    await painted();
    expect([part(again, 'screen'), again.getAttribute('presentation')]).to.deep.equal([null, 'slides']);
    expect(JSON.parse(localStorage[keyOf(again)])).not.to.have.property('presentation');
  });

  it('is no choice without slides', async () => {
    const player = await mount({ videos });
    await openMenu(player);
    expect(settingsOf(player)).to.deep.equal(['Speed', 'Layout']);
  });
});

describe('the whole menu', () => {
  it('ignores what is damaged in a record, or no longer on offer', async () => {
    const player = await mount(STREAM);
    const damaged = { quality: '1080p', audioTrack: [1], presentation: 'constructor', descriptions: {} };
    localStorage[keyOf(player)] = JSON.stringify({ version: 1, position: 3, ...damaged });
    expect(await comeBack(player)).to.include({
      currentTime: 3,
      quality: 'auto',
      audioTrack: 'English',
      presentation: 'auto',
    });
  });

  it('is reached by the arrows from end to end, and axe-core finds nothing on any page, wide or narrow', async () => {
    const children = `${TRACKS}<track kind="descriptions" src="/media/talk.vtt" srclang="en" default>
      <track kind="descriptions" src="/media/talk.vtt?fr" srclang="fr">`;
    const player = await mount({ ...WEBINAR, videos: ['sounds.m3u8', SCREEN] }, { children });
    player.presentation = 'screen';
    await openMenu(player);
    const reached = [];
    while (reached.length < settingsOf(player).length) {
      reached.push(focusedItem(player));
      await press('ArrowDown');
    }
    expect(reached.join()).to.equal(
      'Speed,Layout,Presentation,Quality,Sound track,Captions,Caption size,Caption background,' +
        'Audio description,Description track,Pause for descriptions',
    );
    await expectClean(player, 'wide');
    stage.style.width = '320px';
    await expectClean(player, 'narrow');
    expect(part(player, 'menu').scrollWidth).to.equal(part(player, 'menu').clientWidth);
    for (const name of reached) {
      await openSetting(player, name);
      await expectClean(part(player, 'menu'), name);
      await press('Escape');
    }
  });
});
