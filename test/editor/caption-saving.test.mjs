// Corrections in a real project against the real server of `edit`, in a model of the browser's window.
import assert from 'node:assert/strict';
import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { Project } from '../../dist/lib/editor/files/project.js';
import { setFacts } from '../../dist/lib/format/edit/index.js';
import { listen } from '../../scripts/lib/http.mjs';
import { folderWith, lecture } from '../cli/harness.mjs';
import { Desk } from './desk.mjs';
import { edit, eventually } from './user.mjs';

const PORT = 20_000;
const captions = (words) => `1\r\n00:00:01,000 --> 00:00:03,000\r\n${words}\r\n`;
const DOCUMENT = lecture('talk.mp4', [], '<subtitles><subtitle filename="text/talk.srt"/></subtitles>');

let downloads = [];

/** A tab that gives these answers, and notes each question. */
async function openTab(test, src, { desk = new Desk({ hasLocks: false }), savesToServer = true } = {}) {
  desk.start(PORT);
  const tab = { desk, answers: [], questions: [], storage: desk.origins.get(PORT).storage };
  const ask = async (question) => (tab.questions.push(question), tab.answers.shift());
  const project = new Project(ask, desk.openWindow(PORT, test.signal));
  await project.open(src, { savesToServer });
  await eventually(() => project.media.tracks.length, 1);
  return Object.assign(tab, {
    project,
    document: project.document,
    words: () => project.media.tracks[0].cues[0].text,
    correct: (words) => project.media.captions.correct(project.media.tracks[0], new Map([[0, words]])),
  });
}

async function editing(test, files = {}) {
  const folder = folderWith({ 'talk/talk.xml': DOCUMENT, 'talk/text/talk.srt': captions('tied'), ...files });
  const base = `${await edit(test, folder, 'talk/talk.xml')}files/`;
  const path = (name = 'text/talk.srt') => join(folder, 'talk', name);
  const read = (name) => readFileSync(path(name), 'utf8');
  return { base, src: `${base}talk.xml`, path, read };
}

describe('corrected captions', () => {
  before(() => {
    const link = () => ({ click: () => {} });
    globalThis.document = { baseURI: 'http://127.0.0.1/', createElement: link, scripts: [] };
    const { createObjectURL } = URL;
    const { setTimeout } = globalThis;
    // The timer that frees a download would keep the process running.
    globalThis.setTimeout = (task, delay, ...rest) => (delay > 100_000 ? undefined : setTimeout(task, delay, ...rest));
    URL.createObjectURL = (blob) => (blob.type && downloads.push(blob), createObjectURL(blob));
  });

  it('share the document’s history, are saved with it, and are unsaved again after an undo', async (test) => {
    const { src, read } = await editing(test);
    const { project, document, correct, words, storage } = await openTab(test, src);
    correct('tide');
    document.apply((cast) => setFacts(cast, { title: 'Seas' }));
    assert.deepEqual(project.filesToSave, ['talk.xml', 'talk.srt']);
    assert.equal(await project.save(), true);
    assert.deepEqual(
      [read(), read('talk.xml'), document.isDirty, Object.keys(storage)],
      [captions('tide'), document.text, false, []],
    );

    document.undo();
    assert.equal(words(), 'tide');
    document.undo();
    assert.equal(words(), 'tied');
    assert.equal(await project.save(), true);
    assert.deepEqual([read(), read('talk.xml')], [captions('tied'), DOCUMENT]);
  });

  it('overwrite a changed file only when asked to, also after it was loaded and that was undone', async (test) => {
    const { src, read, path } = await editing(test);
    const { project, document, correct, words, answers, questions } = await openTab(test, src);
    correct('tide');
    writeFileSync(path(), captions('theirs'));
    await project.refresh();
    assert.deepEqual([await project.save(), read(), words()], [false, captions('theirs'), 'tide']);
    answers.push('load');
    assert.deepEqual([await project.save(), words(), document.isDirty], [false, 'theirs', false]);
    document.undo();
    answers.push('overwrite');
    assert.deepEqual([await project.save(), read()], [true, captions('tide')]);
    assert.deepEqual(
      questions.map(({ title }) => title),
      Array(3).fill('Overwrite talk.srt?'),
    );
  });

  it('begin from the file as it is when the window gets the focus', async (test) => {
    const { src, read, path } = await editing(test);
    const { project, correct, words } = await openTab(test, src);
    writeFileSync(path(), captions('newer tied'));
    await project.refresh();
    correct(words().replace('tied', 'tide'));
    assert.deepEqual([await project.save(), read()], [true, captions('newer tide')]);
  });

  it('come back from a draft, also when the document has changed since', async (test) => {
    const { src, read, path } = await editing(test);
    const first = await openTab(test, src);
    first.correct('tide');
    writeFileSync(path('talk.xml'), `${DOCUMENT}<!-- newer -->`);
    const { project, words, questions } = await openTab(test, src, { desk: first.desk });
    assert.deepEqual([words(), await project.save(), questions], ['tide', true, []]);
    assert.deepEqual([read(), read('talk.xml')], [captions('tide'), `${DOCUMENT}<!-- newer -->`]);
  });

  it('come back from a draft of version 2 as it was first written', async (test) => {
    const stored = JSON.parse(readFileSync(new URL('../stored/draft-2.json', import.meta.url)));
    const { src, read } = await editing(test, { 'talk/talk.xml': stored.savedText });
    const desk = new Desk({ hasLocks: false });
    desk.start(PORT);
    desk.origins.get(PORT).storage.setItem('metacast-editor:draft-of:a:talk.xml', JSON.stringify(stored));
    await (await openTab(test, src, { desk })).project.save();
    assert.deepEqual([read(), read('talk.xml')], [captions('tide'), stored.text]);
  });

  it('are in the downloaded page before they are saved', async (test) => {
    const { project, correct } = await openTab(test, (await editing(test, { 'talk/talk.mp4': '' })).src);
    downloads = [];
    correct('ebb');
    await project.downloadPage();
    assert.match(await downloads[0].text(), /<track[^>]*%0Aebb%0A/);
  });

  it('stay unsaved when their file is gone, and the question names it', async (test) => {
    const { src, path } = await editing(test);
    const { project, document, correct, questions } = await openTab(test, src);
    correct('tide');
    rmSync(path());
    assert.deepEqual([await project.save(), document.isDirty], [false, true]);
    assert.equal(questions[0].title, 'The corrections to talk.srt are not saved');
  });

  const endpoints = [
    ['refuses them', { status: 403, savesToServer: true }],
    ['only says that it took them', { status: 200, savesToServer: true }],
    ['is not for saving', { savesToServer: false }],
  ];
  for (const [name, { status, savesToServer }] of endpoints) {
    it(`are downloaded where the server ${name}`, async (test) => {
      const { origin, close } = await listen(({ method, url }, response) => {
        const text = url.endsWith('.srt') ? captions('tied') : DOCUMENT;
        response.writeHead(method === 'PUT' ? status : 200, { etag: '"1"' }).end(text);
      });
      test.after(close);
      const { project, document, correct, answers, words } = await openTab(test, `${origin}/talk.xml`, {
        savesToServer,
      });
      downloads = [];
      correct('tide');
      answers.push('download');
      assert.deepEqual([await project.save(), document.isDirty, words()], [!savesToServer, savesToServer, 'tide']);
      assert.deepEqual(await Promise.all(downloads.map((blob) => blob.text())), [captions('tide')]);
    });
  }
});

describe('the server of edit', () => {
  it('writes a caption file only if it is one, in the folder, and stays one', async (test) => {
    const old = captions('tied');
    const refused = {
      'talk/.hidden.srt': old,
      'talk/notes.srt': 'Notes',
      'talk/notes.txt': 'Notes',
      'talk/run.sh': old,
    };
    const { base, path, read } = await editing(test, { ...refused, 'outside.srt': old });
    const links = { 'out.srt': '../outside.srt', 'hidden.srt': '.hidden.srt', 'script.srt': 'run.sh' };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, path(name));
    const { headers } = await fetch(`${base}text/talk.srt`);
    const put = async (name, body = captions('tide'), conditions = { 'if-match': headers.get('etag') }) =>
      (await fetch(base + name, { method: 'PUT', body, headers: conditions })).status;

    for (const name of ['.hidden.srt', 'notes.srt', 'notes.txt', 'run.sh', '..%2Foutside.srt', ...Object.keys(links)]) {
      assert.equal(await put(name), 403, name);
    }
    assert.equal(await put('new.srt', old, { 'if-none-match': '*' }), 403);
    assert.equal(await put('text/talk.srt', old, {}), 428);
    assert.equal(await put('text/talk.srt', old, { 'if-match': '"other"' }), 412);
    assert.equal(await put('text/talk.srt', 'No cues'), 422);
    assert.equal(await put('text/talk.srt', captions('a'.repeat(10 * 2 ** 20))), 413);
    assert.deepEqual([read(), read('../outside.srt'), read('.hidden.srt'), read('run.sh')], Array(4).fill(old));
    assert.deepEqual([await put('text/talk.srt'), read()], [204, captions('tide')]);
  });
});
