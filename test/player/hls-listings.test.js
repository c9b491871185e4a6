// Streams whose playlists list things twice, or in an unusual way.
import { expect } from 'chai';
import { control, inside, mount, once, parts, until, words } from '../support/harness.js';

const playlist = (...lines) => `#EXTM3U\n${lines.flat().join('\n')}\n`;
const level = (name, size, bandwidth, more = '') =>
  `#EXT-X-STREAM-INF:BANDWIDTH=${bandwidth},RESOLUTION=${size}${more}\n${name}.m3u8`;
const sound = (name, attributes, group = 'a') =>
  `#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="${group}",${attributes},URI="sound-${name}.m3u8"`;
const PICTURE = level('silent-160', '160x90', 400_000, ',AUDIO="a"');

const mountStream = (lines, { files, attributes } = {}) =>
  mount({ videos: ['master.m3u8'] }, { files: { 'master.m3u8': playlist(lines), ...files }, attributes });
const labels = (options) => options.map(({ label }) => label);
const soundsFetched = async (player) => [...new Set(await player.site.requested(/sound-\w+\.m3u8$/))];

describe('a stream’s sound track', () => {
  const english = sound('en', 'NAME="English",LANGUAGE="en",DEFAULT=YES');
  const inFrench = { attributes: { lang: 'fr' } };

  it('does not start by itself with AUTOSELECT=NO, but can be chosen', async () => {
    const player = await mountStream(
      [sound('fr', 'NAME="Notes",LANGUAGE="fr",AUTOSELECT=NO'), english, PICTURE],
      inFrench,
    );
    expect([player.audioTrack, await soundsFetched(player)]).to.deep.equal(['English', ['sound-en.m3u8']]);
    player.audioTrack = 'Notes';
    await until(async () => (await soundsFetched(player)).includes('sound-fr.m3u8'));
  });

  it('starts in the player’s language with AUTOSELECT=YES', async () => {
    const player = await mountStream(
      [english, sound('fr', 'NAME="Notes",LANGUAGE="fr",AUTOSELECT=YES'), PICTURE],
      inFrench,
    );
    expect([player.audioTrack, await soundsFetched(player)]).to.deep.equal(['Notes', ['sound-fr.m3u8']]);
  });

  for (const [what, language, expected] of [
    ['in another language', 'fr', ['Sound (English)', 'Sound (French)']],
    ['in the same language', 'en', ['Sound (1)', 'Sound (2)']],
  ]) {
    it(`is offered beside one of the same name ${what}, and plays when chosen`, async () => {
      const tracks = [
        sound('en', 'NAME="Sound",LANGUAGE="en",DEFAULT=YES'),
        sound('fr', `NAME="Sound",LANGUAGE="${language}"`),
      ];
      const player = await mountStream([tracks, PICTURE].flat());
      expect(labels(player.audioTracks)).to.deep.equal(expected);
      expect(await soundsFetched(player)).to.deep.equal(['sound-en.m3u8']);
      player.audioTrack = player.audioTracks[1].id;
      await until(async () => (await soundsFetched(player)).includes('sound-fr.m3u8'));
      expect(player.audioTrack).to.equal(player.audioTracks[1].id);
    });
  }

  it('is offered once, and so is a picture, when both are listed for several groups', async () => {
    const group = (id, extra) => [
      sound('en', 'NAME="English",LANGUAGE="en",DEFAULT=YES', id),
      sound('fr', 'NAME="Français",LANGUAGE="fr"', id),
      level('silent-160', '160x90', 400_000 + extra, `,AUDIO="${id}"`),
      level('silent-480', '480x270', 1_200_000 + extra, `,AUDIO="${id}"`),
    ];
    const player = await mountStream([...group('low', 0), ...group('high', 64_000)]);
    expect(labels(player.audioTracks)).to.deep.equal(['English', 'Français']);
    expect(labels(player.qualities)).to.deep.equal(['Automatic', '270p', '90p', 'Sound only']);
  });
});

describe('a stream’s level', () => {
  it('is offered beside one of the same height, and plays when chosen', async () => {
    const player = await mountStream([
      level('level-160', '480x270', 400_000),
      level('level-480', '480x270', 1_200_000),
    ]);
    expect(player.qualities.slice(1)).to.deep.equal([
      { id: '270p', label: '270p (1200 kbit/s)', height: 270 },
      { id: '270p-400k', label: '270p (400 kbit/s)', height: 270 },
    ]);
    for (const [id, width] of [
      ['270p-400k', 160],
      ['270p', 480],
    ]) {
      player.quality = id;
      await once(player, 'canplay');
      expect([player.quality, inside(player, 'video').videoWidth]).to.deep.equal([id, width]);
    }
  });

  it('is named by its shorter side', async () => {
    const player = await mountStream([
      level('level-160', '360x640', 400_000),
      level('level-480', '720x1280', 1_200_000),
    ]);
    expect(labels(player.qualities)).to.deep.equal(['Automatic', '720p', '360p']);
  });
});

describe('a stream’s cue that reaches into the next segment', () => {
  const segment = (...cues) => ['WEBVTT\nX-TIMESTAMP-MAP=MPEGTS:0,LOCAL:00:00:00.000', ...cues, ''].join('\n\n');
  const cue = (start, end, text) => `00:0${start}.000 --> 00:0${end}.000\n${text}`;

  for (const [how, first, second] of [
    ['as it is', cue(3, 5, 'High water'), cue(3, 5, 'High water')],
    ['with another identifier', `2\n${cue(3, 5, 'High water')}`, `1\n${cue(3, 5, 'High water')}`],
    ['clipped to each', cue(3, 4, 'High water'), cue(4, 5, 'High water')],
    ['from the segment’s start', cue(3, 5, 'High water'), cue(4, 5, 'High water')],
  ]) {
    it(`is in the transcript once when it is repeated ${how}, unlike words that are said again`, async () => {
      const files = {
        'text.m3u8': playlist(
          '#EXT-X-TARGETDURATION:56',
          ['#EXTINF:4,\n0.vtt', '#EXTINF:56,\n1.vtt'],
          '#EXT-X-ENDLIST',
        ),
        '0.vtt': segment(cue(1, 2, 'Ebb'), first),
        '1.vtt': segment(second, cue(6, 7, 'High water'), cue(8, 9, 'Flow')),
      };
      const text = '#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="text",NAME="English",LANGUAGE="en",URI="text.m3u8"';
      const player = await mountStream([text, level('talk', '320x180', 150_000, ',SUBTITLES="text"')], { files });
      (await until(() => control(player, 'Contents'))).click();
      const transcript = () => parts(player, 'cue').map(words);
      await until(() => transcript().includes('0:08 Flow'));
      expect(transcript()).to.deep.equal(['0:01 Ebb', '0:03 High water', '0:06 High water', '0:08 Flow']);
    });
  }
});
