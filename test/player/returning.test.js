import { expect } from 'chai';
import {
  control,
  firstFrameFrom,
  frameAt,
  frameOnScreen,
  inside,
  mount,
  once,
  part,
  place,
  playUntil,
  seekTo,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';
import { click, press } from '../support/input.js';
import { chooseSetting } from '../support/menu.js';

const TRACK = '<track src="/media/talk.vtt" srclang="en" label="English">';
const keyOf = (player) => `metacast-player:${player.src}`;

async function comeBack(player, attributes = {}) {
  player.remove();
  await Promise.resolve();
  const again = place({ src: player.src, resume: '', ...attributes }, TRACK);
  await once(again, 'canplay');
  return again;
}

/** Runs `action` with a method replaced. */
async function replacing(owner, name, replacement, action) {
  const original = owner[name];
  owner[name] = replacement;
  try {
    await action();
  } finally {
    owner[name] = original;
  }
}

describe('resume', () => {
  it('brings back the position, speed, volume, layout and captions', async () => {
    const player = await mount(WEBINAR, { attributes: { resume: '' }, children: TRACK });
    player.focus();
    await press('l', '>', 'ArrowDown', 'c');
    await chooseSetting(player, 'Layout', 'Video only');
    const again = await comeBack(player, { start: 3 });
    expect(again).to.include({ currentTime: 10, playbackRate: 1.25, volume: 0.9 });
    expect([frameOnScreen(again), part(again, 'slide')]).to.deep.equal([firstFrameFrom(30), null]);
    await until(() => words(part(again, 'captions')) === 'Second 30');
  });

  it('opens a record of version 1 whole', async () => {
    const player = await mount(WEBINAR);
    // Viewers have records like this one stored: it must never be edited to suit a change.
    localStorage[keyOf(player)] =
      '{"version":1,"position":12.5,"rate":1.5,"volume":0.4,"muted":true,"layout":"inset","captionsOn":true,"captionsKey":"en English"}';
    const again = await comeBack(player);
    expect(again).to.include({ currentTime: 12.5, playbackRate: 1.5, muted: true });
    expect(again.volume).to.be.closeTo(0.4, 1e-6);
    expect(inside(again, '.stage').classList.contains('inset')).to.equal(true);
    await until(() => words(part(again, 'captions')) === 'Second 32');
  });

  it('keeps a record for each document, and starts a finished one from its beginning', async () => {
    const [first, second] = await Promise.all([0, 1].map(() => mount(WEBINAR, { attributes: { resume: '' } })));
    await Promise.all([seekTo(first, 7), seekTo(second, 25)]);
    expect([(await comeBack(first)).currentTime, (await comeBack(second)).currentTime]).to.deep.equal([7, 0]);
  });

  it('starts from the beginning when the edit has become shorter than the saved position', async () => {
    const player = await mount(WEBINAR);
    localStorage[keyOf(player)] = '{"version":1,"position":300}';
    expect(await comeBack(player)).to.include({ currentTime: 0, ended: false });
  });

  it('passes over a damaged record, and leaves a later release’s alone', async () => {
    for (const stored of [
      '{"vers',
      '{"version":1,"position":"x","rate":0,"volume":9,"layout":"toString"}',
      '{"version":2,"position":9}',
    ]) {
      const player = await mount(WEBINAR);
      localStorage[keyOf(player)] = stored;
      const again = await comeBack(player);
      expect(again).to.include({ currentTime: 0, playbackRate: 1, volume: 1 });
      await seekTo(again, 4);
      expect(localStorage[keyOf(player)] === stored).to.equal(stored.includes(':2'));
    }
  });

  it('stores nothing unless it is asked for', async () => {
    await seekTo(await mount(WEBINAR), 7);
    expect(localStorage.length).to.equal(0);
  });

  it('takes blocked storage for no error', async () => {
    const blocked = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    await replacing(Storage.prototype, 'getItem', blocked, () =>
      replacing(Storage.prototype, 'setItem', blocked, async () => {
        const player = await mount(WEBINAR, { attributes: { resume: '' } });
        await seekTo(player, 7);
        expect([player.error, player.warnings]).to.deep.equal([null, []]);
      }),
    );
  });
});

describe('deep-link', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  it('follows #t= at the start and when it changes, before a saved position, and only when asked to', async () => {
    const plain = await mount(WEBINAR);
    localStorage[keyOf(plain)] = '{"version":1,"position":3}';
    location.hash = 't=12';
    await once(window, 'hashchange');
    expect(plain.currentTime).to.equal(0);
    const player = await comeBack(plain, { 'deep-link': '' });
    expect(player.currentTime).to.equal(12);
    location.hash = 't=0:21';
    await once(player, 'seeked');
    expect(frameOnScreen(player)).to.equal(frameAt(41));
  });

  it('copies a link to this moment', async () => {
    const player = await mount(WEBINAR, { attributes: { 'deep-link': '', start: 12.7 } });
    let copied;
    await replacing(
      navigator.clipboard,
      'writeText',
      async (text) => (copied = text),
      async () => {
        await click(control(player, 'More'));
        await click(control(player, 'Copy link to this moment'));
      },
    );
    expect([copied, words(inside(player, '.notice'))]).to.deep.equal([`${location.href}#t=12`, 'Link copied']);
  });
});

describe('Media Session', () => {
  it('has chapters as tracks and the edited clock, until the player is removed', async () => {
    const { mediaSession } = navigator;
    const handlers = {};
    const { setActionHandler } = mediaSession;
    const listening = (action, handler) => setActionHandler.call(mediaSession, action, (handlers[action] = handler));
    await replacing(mediaSession, 'setActionHandler', listening, async () => {
      const player = await mount(WEBINAR);
      await playUntil(player, 0.1);
      expect(mediaSession.metadata).to.include({ title: 'Moon', album: 'Tides' });
      handlers.pause();
      handlers.nexttrack();
      expect([player.currentTime, player.paused, mediaSession.metadata.title]).to.deep.equal([10, true, 'Sun']);
      handlers.seekto({ seekTime: 21 });
      await once(player, 'seeked');
      expect(frameOnScreen(player)).to.equal(frameAt(41));
      player.remove();
      await until(() => !mediaSession.metadata);
      expect(handlers.play).to.equal(null);
    });
  });
});
