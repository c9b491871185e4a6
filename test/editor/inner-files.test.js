import { expect } from 'chai';
import { Project } from '../../src/editor/files/project.ts';
import { EditError, setFacts } from '../../src/format/edit/index.ts';
import { createSite, lecture } from '../support/site.js';
import { until } from '../support/waiting.js';

const VTT = 'WEBVTT\n\n00:05.000 --> 00:07.000\nThe tide turns\n';
const retitle = (title) => (cast) => setFacts(cast, { title });
const files = (contents) =>
  Object.entries(contents).map(([path, content]) => ({ path, file: new File([content], path.split('/').pop()) }));
const messages = ({ problems }) => problems.map(({ message }) => message);
const textAt = async (url) => (await fetch(url)).text();

/** A project whose user gives these answers in turn. `asked` has the titles of the questions. */
function projectAnswering(...answers) {
  const asked = [];
  const project = new Project(async ({ title }) => (asked.push(title), answers.shift()));
  return Object.assign(project, { asked });
}

async function withDropped(contents, ...answers) {
  const project = projectAnswering(...answers);
  await project.add(files(contents));
  return project;
}

describe('dropped files', () => {
  afterEach(() => localStorage.clear());

  it('play by the addresses of the document, from wherever it lies in the folder', async () => {
    const project = await withDropped(
      {
        'all/a.xml': '<other/>',
        'all/week 1/b-old.xml': lecture(),
        'all/week 1/b.xml': lecture({ videos: ['../Été #1.mp4'], items: [[0, { image: '1.png' }]] }),
        'all/Été #1.mp4': 'video',
        'all/week 1/images/1.png': 'slide',
      },
      'all/week 1/b.xml',
    );
    const { videos, items } = project.media.preview.cast;
    expect([project.name, messages(project)]).to.eql(['b.xml', []]);
    expect([await textAt(videos[0].publishIds[0].id), await textAt(items[0].image)]).to.eql(['video', 'slide']);
  });

  it('are matched as a server would, and a near miss is named', async () => {
    const items = ['slides/1.png', '2.png', 'é.png', '4.png'].map((image, time) => [time, { image }]);
    const project = await withDropped({
      'a.xml': lecture({ items }),
      'Talk.MP4': '',
      '1.png': '',
      'other/2.png': '',
      'e\u0301.png': '',
    });
    expect(messages(project)).to.eql([
      'There is no video to play.',
      'The video "talk.mp4" is not among the files. There is "Talk.MP4", but on a web server letter case counts.',
      'The slide "slides/1.png" is not among the files. There is "1.png", but in another folder.',
      'The slide "2.png" is not among the files. There is "other/2.png", but in another folder.',
      'The slide "é.png" is not among the files. There is "e\u0301.png", but on a web server how accents are encoded counts.',
      'The slide "4.png" is not among the files; drop it here.',
    ]);
    expect(project.problems.slice(2).map(({ line }) => line)).to.eql([2, 3, 4, 5]);
  });

  it('add to those that are there, whether a folder lies beside the document or is its own', async () => {
    const project = await withDropped({ 'a.xml': lecture({ items: [[0, { image: 'slides/1.png' }]] }) });
    project.document.apply(retitle('Mine'));
    await project.add(files({ 'slides/1.png': '' }));
    await project.add(files({ 'lecture/talk.mp4': '' }));
    const { recording } = project.media;
    await project.add(files({ 'talk.fr.vtt': VTT }));
    expect([messages(project), project.asked, project.document.cast.title]).to.eql([[], [], 'Mine']);
    expect(project.document.cast.captions).to.eql([{ path: 'talk.fr.vtt', language: 'fr' }]);
    expect(await until(() => project.media.tracks[0]?.cues[0])).to.include({ start: 5, text: 'The tide turns' });
    expect(project.media.recording).to.equal(recording);
  });

  it('give a caption file the language in its name, if that is one', async () => {
    const project = await withDropped({ 'a.xml': lecture({}) });
    await project.add(files({ 'talk.hd.vtt': VTT, 'talk.pt-BR.vtt': VTT, 'talk.zh-Hant.vtt': VTT }));
    expect(project.document.cast.captions.map(({ language }) => language)).to.eql([undefined, 'pt-BR', 'zh-Hant']);
  });

  it('start a new document from a video, with its images in order and their words', async () => {
    const project = await withDropped({
      'w/Tides.mp4': '',
      'w/s/10.png': '',
      'w/s/9.png': '',
      'w/s/9.txt': 'High\nwater\n',
    });
    expect([project.name, project.document.cast.title, messages(project)]).to.eql(['Tides.xml', 'Tides', []]);
    await until(() => project.media.images[0].text);
    expect(project.media.images).to.eql([
      { path: 's/9.png', text: 'High water' },
      { path: 's/10.png', text: undefined },
    ]);
  });

  it('become the recording of a document that has none here, if the user says so', async () => {
    const project = await withDropped({ 'a.xml': lecture({ videos: ['tape.dv'] }) }, 'add');
    await project.add(files({ 'tape.mp4': '' }));
    expect(project.document.cast.videos.map(({ filename }) => filename)).to.eql(['tape.dv', 'tape.mp4']);
    expect(messages(project)).to.eql([]);
  });

  it('replace unsaved work only if the user says so', async () => {
    const project = await withDropped({ 'a.xml': lecture(), 'talk.mp4': '' }, undefined, 'cancel', 'discard');
    project.document.apply(retitle('Mine'));
    await project.add(files({ 'other.mp4': '' }));
    await project.add(files({ 'b.xml': lecture() }));
    expect([project.name, project.document.cast.title]).to.eql(['a.xml', 'Mine']);
    await project.add(files({ 'b.xml': lecture() }));
    expect([project.name, project.asked.length, messages(project), localStorage.length]).to.eql(['b.xml', 3, [], 0]);
  });

  it('are asked about if there are several documents or recordings, but not for a JSON twin', async () => {
    const twin = JSON.stringify({ version: '4.0', title: 'Uncut' });
    const dismissed = await withDropped({ 'w/a.xml': lecture(), 'w/a-2.0.xml': lecture() });
    expect([dismissed.isOpen, dismissed.asked]).to.eql([false, ['Which document?']]);
    const single = await withDropped({ 'w/a.json': twin, 'w/a.xml': lecture() });
    expect([single.name, single.asked]).to.eql(['a.xml', []]);
    const two = await withDropped({ 'a.mp4': 'long', 'a.vtt': VTT, 'b.mp4': '', 'b.en.vtt': VTT }, 'b.mp4');
    expect([two.name, two.document.cast.captions.map(({ path }) => path)]).to.eql(['b.xml', ['b.en.vtt']]);
  });

  const FIRST = { 'a.xml': lecture(), 'talk.mp4': 'first', '1.png': '', 'talk.vtt': VTT };
  for (const [name, second, ...answers] of [
    ['a video', { 'b.mp4': '' }],
    ['a video of the same name', { 'talk.mp4': 'the second' }, 'new'],
    ['a document', { 'b.xml': lecture({ videos: ['b.mp4'] }) }],
    ['a document whose video has the same name', { 'b.xml': lecture(), 'talk.mp4': 'the second' }],
  ]) {
    it(`of one lecture do not stay for the next, which comes as ${name}`, async () => {
      const project = await withDropped(FIRST, ...answers);
      await project.add(files(second));
      expect([project.openings, project.media.folder.paths]).to.eql([2, Object.keys(second)]);
    });
  }

  it('wait for their video, unless the user gives them to the page’s own lecture', async () => {
    const site = await createSite({ 'a.xml': lecture() });
    const project = projectAnswering('wait', 'add', 'discard');
    await project.open(site.url('a.xml'));
    expect(await project.add(files({ 'mine.vtt': VTT, '1.png': '' }))).to.match(/^Now drop the lecture’s video/);
    expect([project.document.isDirty, project.media.images]).to.eql([false, []]);
    await project.add(files({ 'theirs.vtt': VTT }));
    expect(project.document.cast.captions).to.eql([{ path: 'theirs.vtt' }]);
    await project.add(files({ 'mine.mp4': '' }));
    expect(project.document.cast.captions).to.eql([{ path: 'mine.vtt' }]);
    expect(project.media.folder.paths).to.eql(['1.png', 'mine.mp4', 'mine.vtt']);
  });

  for (const [names, opens, advice] of [
    ['a.opus', true],
    ['a.flac', true],
    ['a.pdf', false, /^a\.pdf is not used\. The editor takes slides as images/],
    ['a.pptx', false, /^a\.pptx is not used\. The editor takes slides as images/],
    ['a.avi', false, /^a\.avi is not used\. No browser plays it/],
    ['a.m3u8', false, /plays only from a server/],
    ['a.docx', false, /^a\.docx is not a MetaCast document, a recording/],
    ['', false, /^None of those files is/],
    ['a.mp4 a.pdf', true, /^a\.pdf is not used/],
    ['a.mp4 a.avi a.pdf 1.png notes.docx', true],
  ]) {
    it(`are opened, or the user is told why not: ${names || 'an empty folder'}`, async () => {
      const project = projectAnswering();
      const told = await project.add(files(Object.fromEntries((names.match(/\S+/g) ?? []).map((name) => [name, '']))));
      expect([project.isOpen, messages(project)]).to.eql([opens, []]);
      expect(told ?? '').to.match(advice ?? /^$/);
    });
  }

  it('do not cover for those that another lecture’s folder lacks', async () => {
    const project = await withDropped({ 'one/a.xml': lecture(), 'one/talk.mp4': '' });
    await project.add(files({ 'two/a.xml': lecture() }));
    expect(messages(project)[0]).to.equal('There is no video to play.');
  });
});

describe('a draft', () => {
  afterEach(() => localStorage.clear());

  async function leaveDraft() {
    const site = await createSite({ 'a.xml': lecture() });
    const project = projectAnswering();
    await project.open(site.url('a.xml'));
    project.document.apply(retitle('Mine'));
    return site;
  }

  it('comes back as a step that can be undone, and is gone once it is', async () => {
    const site = await leaveDraft();
    const project = projectAnswering();
    expect(await project.open(site.url('a.xml'))).to.equal(true);
    expect([project.document.cast.title, project.asked]).to.eql(['Mine', []]);
    project.document.undo();
    expect([project.document.text, localStorage.length]).to.eql([lecture(), 0]);
  });

  it('knows that the file has changed under it, and redo still has it', async () => {
    const site = await leaveDraft();
    await site.update({ files: { 'a.xml': lecture({ head: '<title>Theirs</title>' }) } });
    const project = projectAnswering('file');
    await project.open(site.url('a.xml'));
    expect([project.document.cast.title, project.asked]).to.eql(['Theirs', ['The file has changed']]);
    project.document.redo();
    expect(project.document.cast.title).to.equal('Mine');
  });

  it('stays when the file cannot be opened', async () => {
    const site = await leaveDraft();
    await site.update({ files: { 'a.xml': null } });
    const error = await projectAnswering()
      .open(site.url('a.xml'))
      .catch((error) => error);
    expect(error).to.be.instanceOf(EditError);
    expect([error.message, localStorage.length]).to.eql(['a.xml cannot be opened: HTTP 404.', 1]);
  });

  // The first key is from before each editor had its own.
  for (const key of ['metacast-editor:draft', 'metacast-editor:draft-of:m1abc']) {
    it(`of version 1 under ${key} opens, and goes on when its folder is dropped again`, async () => {
      localStorage.setItem(`${key}:${location.pathname}`, await textAt('/test/stored/draft-1.json'));
      const project = projectAnswering();
      await project.open();
      await project.add(files({ 'w/a.xml': lecture(), 'w/talk.mp4': '' }));
      expect([project.document.cast.title, project.asked, messages(project)]).to.eql(['Mine', [], []]);
      expect([localStorage.length, project.otherDrafts]).to.eql([1, []]);
    });
  }

  it('that is damaged, or of a later version, is passed over', async () => {
    for (const record of ['{', '7', '{"version":2,"url":"https://disk.invalid/a","text":"","encoding":{}}']) {
      localStorage.setItem(`metacast-editor:draft:${location.pathname}`, record);
      expect(await projectAnswering().open()).to.equal(false);
    }
  });
});
