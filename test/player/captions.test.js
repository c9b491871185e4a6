import { expect } from 'chai';
import {
  codes,
  control,
  inside,
  mount,
  part,
  parts,
  playUntil,
  seekTo,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';
import { click } from '../support/input.js';
import { chooseSetting } from '../support/menu.js';

const TRACK = '<track src="SITE/talk.vtt" srclang="en" label="English" default>';
const caption = (player) => words(part(player, 'captions'));
const saying = (player, text) => until(() => caption(player) === text);
const KEPT_SECONDS = WEBINAR.keep.flatMap(([from, to]) =>
  Array.from({ length: to - from }, (_, n) => `Second ${from + n}`),
);

describe('captions', () => {
  const attached =
    '<attachments><attachment><filename>subtitles/en.vtt</filename><title>English</title><description>eng</description></attachment></attachments>';
  const sources = {
    'a track child': [WEBINAR, { children: TRACK }],
    'a track in the head start': [WEBINAR, { children: `<video hidden src="SITE/talk.mp4">${TRACK}</video>` }],
    'the document': [{ ...WEBINAR, head: attached }, { files: { 'subtitles/en.vtt': { media: 'talk.vtt' } } }],
    'the stream': [{ ...WEBINAR, videos: ['captioned.m3u8'] }],
    'a track over an already edited video': [
      { ...WEBINAR, videos: ['<video edited="1"><filename>talk.mp4</filename></video>'] },
      { children: TRACK },
    ],
  };
  for (const [name, inputs] of Object.entries(sources)) {
    it(`from ${name} stay in step across a cut, and make a transcript of what is kept`, async () => {
      const player = await mount(...inputs);
      const button = await until(() => control(player, 'Captions'));
      if (button.getAttribute('aria-pressed') === 'false') button.click();
      await saying(player, 'Second 5');
      await seekTo(player, 9.5);
      await saying(player, 'Second 14');
      await playUntil(player, 10);
      player.pause();
      await saying(player, `Second ${Math.floor(player.currentTime) + 20}`);

      control(player, 'Transcript').click();
      await until(() => parts(player, 'cue').length >= KEPT_SECONDS.length);
      expect(parts(player, 'cue').map((cue) => words(cue.querySelector('.name')))).to.deep.equal(KEPT_SECONDS);
      expect(words(inside(player, '[aria-current] .name'))).to.equal(caption(player));
    });
  }

  it('show in every layout', async () => {
    const player = await mount(WEBINAR, { children: TRACK });
    await saying(player, 'Second 5');
    for (const layout of ['side-by-side', 'inset', 'inset-video', 'slide', 'video']) {
      player.layout = layout;
      await player.updateComplete;
      const [text, area] = [part(player, 'captions').firstElementChild, inside(player, '.stage')].map((box) =>
        box.getBoundingClientRect(),
      );
      expect(text.bottom, layout).to.be.within(area.top + text.height, area.bottom);
    }
  });

  it('are not fetched while no one reads them, and a missing file is a warning', async () => {
    const player = await mount(WEBINAR, { children: '<track src="SITE/gone.vtt">' });
    expect(await player.site.requested(/vtt/)).to.deep.equal([]);
    control(player, 'Captions').click();
    await until(() => codes(player).includes('captions-failed'));
    expect(player.error).to.equal(null);
  });

  it('are read from an SRT file as Windows saves it', async () => {
    const files = { 'old.srt': { base64: btoa('1\r\n00:00:00,000 --> 00:00:09,000\r\nMarées\r\n') } };
    await saying(await mount({}, { files, children: '<track src="SITE/old.srt" default>' }), 'Marées');
  });

  it('come from a track that is added later, and stay text', async () => {
    const player = await mount();
    expect(control(player, 'Captions')).to.equal(undefined);
    const src = `data:text/vtt,${encodeURIComponent('WEBVTT\n\n00:00.000 --> 00:09.000\n<v Host>1 &lt;img src=x&gt; <i>2</i>')}`;
    player.append(Object.assign(document.createElement('track'), { src, default: true }));
    await saying(player, 'Host: 1 <img src=x> 2');
  });

  it('are chosen in the menu, and a click on the transcript jumps there', async () => {
    const files = { 'fr.vtt': 'WEBVTT\n\n00:05.000 --> 00:15.000\nBonjour\n\n00:32.000 --> 00:45.000\nAu revoir' };
    const player = await mount(WEBINAR, {
      files,
      children: `${TRACK}<track src="SITE/fr.vtt" srclang="fr" label="Français">`,
    });
    await chooseSetting(player, 'Captions', 'Français');
    await saying(player, 'Bonjour');
    await click(control(player, 'Transcript'));
    await click(parts(player, 'cue')[1]);
    await saying(player, 'Au revoir');
    expect(player.currentTime).to.equal(12);
  });
});
