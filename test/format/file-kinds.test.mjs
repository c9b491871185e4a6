import { it } from 'node:test';
import { expect } from 'chai';
import { rankVideos } from '../../dist/lib/format/candidates.js';
import { describeCodec, pictureSupport, soundSupport } from '../../dist/lib/format/codecs.js';
import { fileKindOf, isPlayableFile, isRecording, mediaTypeOf } from '../../dist/lib/format/file-kinds.js';

const KINDS = {
  video: 'mp4 m4v mov webm mkv ogg ogv 3gp',
  sound: 'm4a mp3 aac oga opus weba wav flac',
  stream: 'm3u8',
  unplayable: 'avi wmv flv mpg mts m2ts dv',
  segment: 'ts m4s',
  image: 'jpg jpeg png gif webp avif svg bmp',
  captions: 'vtt srt sbv',
  pdf: 'pdf',
  presentation: 'ppt pptx odp key',
  other: 'html js xml json constructor',
};
const namesOf = (...kinds) => kinds.flatMap((kind) => KINDS[kind].split(' ').map((ending) => `talk.${ending}`));

it('the last ending of a name gives its kind, in either case', () => {
  for (const kind of Object.keys(KINDS)) {
    for (const name of namesOf(kind)) {
      expect(fileKindOf(`a.mp4/b.png#${name}`), name).to.equal(kind);
      expect(fileKindOf(name.toUpperCase()), name).to.equal(kind);
    }
  }
  expect(fileKindOf('mp4')).to.equal('other');
});

it('the commands and the editor take a file for what the player takes it', () => {
  for (const filename of namesOf('video', 'sound', 'stream', 'unplayable')) {
    const surroundings = { base: 'https://example.org/', template: () => undefined, canPlay: () => true };
    const [tried] = rankVideos(
      { videos: [{ filename, publishIds: [], original: false, edited: false }] },
      surroundings,
    ).candidates;
    expect(fileKindOf(filename), filename).to.equal(tried?.kind ?? 'unplayable');
    expect(isPlayableFile(filename), filename).to.equal(tried !== undefined && tried.kind !== 'stream');
    expect(isRecording(filename), filename).to.equal(true);
  }
});

it('all that a browser plays or shows has a content type, and no page or script has', () => {
  for (const name of namesOf('video', 'sound', 'stream', 'segment', 'image'))
    expect(mediaTypeOf(name), name).to.be.a('string');
  for (const name of namesOf('other', 'pdf', 'unplayable')) expect(mediaTypeOf(name), name).to.equal(undefined);
});

it('a codec plays in all browsers, in some or in none', () => {
  const high10 = { name: 'h264', profile: 'High 10' };
  const pictures = [{ name: 'h264', profile: 'Main' }, { name: 'vp9' }, high10, { name: 'hevc' }, { name: 'mpeg4' }];
  expect(pictures.map(pictureSupport)).to.eql(['all', 'all', 'some', 'some', 'none']);
  const sounds = [
    soundSupport({ name: 'mp3' }),
    soundSupport({ name: 'mp2' }),
    soundSupport({ name: 'opus' }, 'ts-segments'),
  ];
  expect(sounds).to.eql(['all', 'some', 'some']);
  expect(describeCodec(high10)).to.contain('10 bits');
});
