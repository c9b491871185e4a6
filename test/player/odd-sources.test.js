import { expect } from 'chai';
import { isChromium, onlyIf } from '../support/engines.js';
import {
  begin,
  codes,
  createSite,
  fileName,
  firstFrameFrom,
  frameAt,
  frameOnScreen,
  inside,
  mount,
  once,
  OTHER_ORIGIN,
  part,
  playUntil,
  seekTo,
  until,
  words,
} from '../support/harness.js';
import { beginWith, mountWith } from '../support/odd-sources.js';

describe('the source clock begins where the file does', () => {
  it('in a file that plays at once', async () => {
    const player = await beginWith('late.webm', { keep: [[5, 6]] }, { autoplay: '' });
    await once(player, 'ended');
    await until(() => frameOnScreen(player) === frameAt(6) - 1);
  });

  onlyIf(isChromium, 'only Chromium begins its clock late', () =>
    it('also when the metadata comes before the clock is set', async () => {
      const player = await beginWith('late.mp4', { keep: [[5, 6]] }, { preload: 'none' });
      // Asked for a frame, Chromium decodes one between the two. Otherwise only a busy machine parts them.
      (await until(() => inside(player, 'video'))).requestVideoFrameCallback(() => {});
      player.preload = 'metadata';
      await once(player, 'canplay');
      expect(frameOnScreen(player)).to.equal(frameAt(5));
    }),
  );

  it('also in a stream that plays at once, and to its very end', async () => {
    const player = await mountWith('fragments.m3u8', {}, { autoplay: '', start: 19 });
    await once(player, 'ended');
    expect([player.duration, player.warnings]).to.deep.equal([20, []]);
    await seekTo(player, 0);
    expect(frameOnScreen(player)).to.equal(0);
  });
});

describe('a stream that has no frame ready yet', () => {
  it('begins within its first segment', async () => {
    const player = await mount({ videos: ['sounds.m3u8'] }, { attributes: { start: 0.7 } });
    await until(() => frameOnScreen(player) === frameAt(0.7));
  });

  it('begins within its last segment, and ends', async () => {
    const player = await beginWith('fragments.m3u8', {}, { autoplay: '', start: 19.5 });
    await once(player, 'ended');
    expect([player.currentTime, player.warnings]).to.deep.equal([20, []]);
  });

  it('follows a seek', async () => {
    const player = await begin({ videos: ['sounds.m3u8'] });
    await once(player, 'loadedmetadata');
    await seekTo(player, 9.5);
    await until(() => frameOnScreen(player) === frameAt(9.5));
  });
});

describe('a screen recording that stands still', () => {
  it('shows the picture that outlasts a cut', async () => {
    const player = await mountWith('screen.mp4', { keep: [[12, 18]] });
    await until(() => frameOnScreen(player) === 1);
  });

  onlyIf(isChromium, 'other engines do not tell when the frame after a seek began', () =>
    it('does not show one that ends just after a cut', async () => {
      const player = await mountWith('screen.mp4', { keep: [[29.95, 35]] });
      expect(await until(() => frameOnScreen(player))).to.equal(3);
    }),
  );
});

describe('a WebM that does not state its length', () => {
  async function expectItWorks(player) {
    expect(player.duration).to.be.closeTo(15, 0.06);
    await seekTo(player, 10);
    expect(inside(player, 'video').currentTime).to.be.closeTo(15, 0.01);
    await seekTo(player, 14.5);
    await player.play();
    await once(player, 'ended');
    expect(player.warnings).to.deep.equal([]);
  }

  it('has it found from its last bytes', async () => {
    await expectItWorks(await mountWith('live.webm', { keep: [[5]] }));
  });

  onlyIf(isChromium, 'in Firefox the length then grows with the download', () =>
    it('has it found by the browser on an origin without CORS', async () => {
      const other = await createSite();
      await other.update({ recording: 'live.webm' });
      await expectItWorks(await mount({ videos: [other.url('live.webm', OTHER_ORIGIN)], keep: [[5]] }));
    }),
  );

  it('keeps nothing when the start is past its end', async () => {
    const player = await beginWith('live.webm', { keep: [[30]] });
    await once(player, 'error');
    expect(player.error.code).to.equal('empty-edit');
  });
});

for (const recording of isChromium ? ['mpeg4.mp4', 'hevc.mp4'] : ['mpeg4.mp4']) {
  describe(`${recording}, whose picture this browser cannot decode,`, () => {
    it('gives way to a later copy', async () => {
      const player = await mountWith(recording, { videos: [recording, 'talk.mp4'] });
      await until(() => frameOnScreen(player) === 0);
      expect(fileName(player.currentSrc)).to.equal('talk.mp4');
      expect(codes(player)).to.deep.equal(['video-failed']);
    });

    it('plays its sound and says so when no other copy plays', async () => {
      const player = await mountWith(recording, { videos: [recording, 'gone.mp4'] });
      await playUntil(player, 0.2);
      await until(() => /Only the sound plays/.test(words(part(player, 'video'))));
      expect([fileName(player.currentSrc), codes(player).at(-1)]).to.deep.equal([recording, 'no-picture']);
    });
  });
}

describe('a file with sound alone', () => {
  it('is no fault, whatever it is called', async () => {
    const player = await mount({ videos: ['radio.mp4'] }, { files: { 'radio.mp4': { media: 'sound.m4a' } } });
    await playUntil(player, 0.5);
    expect([player.warnings, words(part(player, 'video'))]).to.deep.equal([[], 'Tides']);
  });
});

describe('an address without an extension', () => {
  for (const media of ['talk.m3u8', 'talk.mp4']) {
    it(`is known by its content: ${media}`, async () => {
      const player = await mount({ videos: ['play'], keep: [[5, 9]] }, { files: { play: { media } } });
      expect([frameOnScreen(player), player.warnings]).to.deep.equal([firstFrameFrom(5), []]);
      // hls.js feeds the video through a blob: address.
      expect(inside(player, 'video').currentSrc.startsWith('blob:')).to.equal(media.endsWith('m3u8'));
    });
  }
});

describe('a stream whose separate sound ends with a segment of one packet', () => {
  before(async () => {
    expect(await (await fetch('/media/sound-en.m3u8')).text()).to.match(/#EXTINF:0\.02\d*,\n.*\n#EXT-X-ENDLIST/);
  });

  for (const quality of ['auto', 'sound']) {
    it(`plays to its end, with the quality "${quality}"`, async () => {
      const player = await begin({ videos: ['sounds.m3u8'] }, { attributes: { start: 59 } });
      player.quality = quality;
      await player.play();
      await once(player, 'ended');
      expect([player.quality, player.warnings]).to.deep.equal([quality, []]);
      expect(player.currentTime).to.be.closeTo(60, 0.04);
    });
  }

  it('can be sought to its end', async () => {
    const player = await mount({ videos: ['sounds.m3u8'] }, { attributes: { start: 30 } });
    await seekTo(player, 60);
    expect(player).to.include({ ended: true, currentTime: 60 });
  });

  it('changes its sound track there', async () => {
    const player = await mount({ videos: ['sounds.m3u8'] }, { attributes: { start: 59.5 } });
    await player.play();
    await once(player, 'ended');
    player.audioTrack = 'Described';
    await once(inside(player, 'video'), 'emptied');
    await until(() => player.readyState >= 2 && !inside(player, 'video').seeking);
    expect(player).to.deep.include({ ended: true, audioTrack: 'Described', warnings: [] });
  });
});

describe('a playlist without ENDLIST', () => {
  it('ends once it has stopped growing', async () => {
    const whole = await (await fetch('/media/talk.m3u8')).text();
    const unfinished = whole.replace(/#EXT-X-(ENDLIST|PLAYLIST-TYPE).*\n/g, '');
    const options = { files: { 'talk.m3u8': unfinished }, attributes: { start: 58 } };
    const player = await mount({ videos: ['talk.m3u8'] }, options);
    await player.play();
    await once(player, 'ended');
    expect(player.currentTime).to.be.closeTo(60, 0.04);
  });
});
