import assert from 'node:assert/strict';
import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { filesIn, folderWith, lecture, media, start } from '../cli/harness.mjs';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { eventually, talk, User } from './user.mjs';

const DOCUMENT = [
  '<?xml version="1.0" encoding="ISO-8859-1"?>',
  '<metacast version="2.1">',
  '\t<!-- Salle é -->',
  '\t<videos><video><filename>talk.mp4</filename></video></videos>',
  '\t<chapters>',
  '\t\t<item><timecode>0:00:00</timecode><title>Marée</title><note/></item>',
  '\t</chapters>',
  '</metacast>',
].join('\r\n');
const WITH_CUT = DOCUMENT.replace(
  '\t</chapters>',
  '\t\t<item edit-point="stop" hidden="1"><timecode>00:00:10</timecode></item>\r\n' +
    '\t\t<item edit-point="start" hidden="1"><timecode>00:00:30</timecode></item>\r\n\t</chapters>',
);
const LATER_VERSION = `<metacast version="4.0"><speaker email="office@harbour.example">Harbour</speaker>
<videos><video><filename>talk.mp4</filename></video></videos></metacast>`;

/** Runs `edit` on a document in a folder with the video, and opens the address that it prints. */
async function served(test, text) {
  const folder = await talk([], { files: { 'talk.xml': Buffer.from(text, 'latin1') } });
  const child = start(folder, ['edit', 'talk.xml']);
  const closed = once(child, 'close');
  const [printed] = await Promise.race([once(child.stdout, 'data'), closed]);
  const stop = () => (child.kill(), closed);
  test.after(stop);
  const user = await User.at(test, /http:\S+/.exec(printed)[0]);
  const read = (name = 'talk.xml') => existsSync(join(folder, name)) && readFileSync(join(folder, name), 'latin1');
  return { user, folder, read, stop };
}

const untilLoaded = (user) => eventually(() => user.editor.evaluate(({ duration }) => Math.round(duration)), 60);

async function cut(user, from, to) {
  await user.goTo(from);
  await user.press('i');
  await user.goTo(to);
  await user.press('o', 'Delete');
  await eventually(async () => (await user.cuts()).at(-1), [from, to]);
}

async function reload(user) {
  await user.page.reload();
  user.editor = await user.page.waitForSelector('metacast-editor:defined');
}

async function answer(user, question, label) {
  await user.sees('dialog[open]', question);
  const button = await user.page.waitForFunction(
    ({ shadowRoot }, label) =>
      [...shadowRoot.querySelectorAll('dialog button')].find((each) => each.innerText === label),
    {},
    user.editor,
    label,
  );
  await button.click();
}

async function drop({ page }, ...files) {
  const devtools = await page.createCDPSession();
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await devtools.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
  }
}

/** The path of the file that an action downloads. */
async function downloadOf({ page }, action) {
  const downloadPath = folderWith({});
  const devtools = await page.createCDPSession();
  await devtools.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath, eventsEnabled: true });
  const done = new Promise((resolve) =>
    devtools.on('Browser.downloadProgress', ({ state }) => state === 'completed' && resolve()),
  );
  await action();
  await done;
  return join(downloadPath, filesIn(downloadPath)[0]);
}

describe('the editor on the server of `edit`', () => {
  it('keeps a draft through a reload, and saves it with every other byte as it was', async (test) => {
    const { user, read } = await served(test, DOCUMENT);
    await cut(user, 10, 30);
    await reload(user);
    await eventually(() => user.text(), WITH_CUT);
    assert.deepEqual([read(), user.timesAskedToStay], [DOCUMENT, 1]);
    await user.click('Save');
    await user.sees('.unsaved', '');
    assert.equal(read(), WITH_CUT);
    assert.equal(
      await user.page.evaluate(() => Object.keys(localStorage).filter((key) => /draft/.test(key)).length),
      0,
    );

    await user.click('Undo');
    await user.sees('.unsaved', 'Not saved');
    await user.click('Save');
    await eventually(read, DOCUMENT);
  });

  it('asks before it overwrites a file that has changed, and says when it cannot save', async (test) => {
    const { user, folder, read, stop } = await served(test, DOCUMENT);
    await cut(user, 10, 30);
    writeFileSync(join(folder, 'talk.xml'), lecture('talk.mp4'));
    await user.press('Control+s');
    await answer(user, /has changed since you opened it/, 'Cancel');
    await user.sees('dialog', '');
    assert.equal(read(), lecture('talk.mp4'));
    await user.click('Save');
    await answer(user, /Overwrite talk\.xml/, 'Overwrite');
    await user.sees('.unsaved', '');
    assert.equal(read(), WITH_CUT);

    await stop();
    await user.click('Undo');
    await user.click('Save');
    await user.sees('dialog', /talk\.xml is not saved: the server does not answer/);
    await user.sees('.unsaved', 'Not saved');
  });

  it('keeps the work of two tabs apart, tells each of the other, and overwrites nothing unasked', async (test) => {
    const { user: first, read } = await served(test, DOCUMENT);
    await cut(first, 10, 30);
    const second = await User.at(test, first.page.url(), { keepsDrafts: true });
    await second.sees('.alert p', 'Another tab has unsaved changes to talk.xml.');
    assert.deepEqual(await second.cuts(), []);
    await cut(second, 40, 45);
    await first.page.bringToFront();
    await first.sees('.alert p', 'Another tab has unsaved changes to talk.xml.');
    await second.page.goto('about:blank');
    await first.sees('.alert p', /^Unsaved changes to talk\.xml were left/);
    await first.page.bringToFront();
    await first.click('Save');
    await eventually(read, WITH_CUT);

    await second.page.bringToFront();
    await second.page.goto(first.page.url());
    second.editor = await second.page.waitForSelector('metacast-editor:defined');
    await second.sees('dialog[open]', /^The file has changed/);
    await second.sees('dialog :focus', 'Use my changes');
    await second.press('Escape');
    await second.sees('.alert p', 'talk.xml has been changed outside this tab.');
    assert.deepEqual(await second.cuts(), [[40, 45]]);
    await second.press('Control+s');
    await answer(second, /Overwrite talk\.xml/, 'Load the file');
    await eventually(() => second.text(), WITH_CUT);
    await second.sees('.alert, .unsaved', '');
    assert.equal(read(), WITH_CUT);
  });

  it('saves another version beside it, says what that lacks, and offers to go on there', async (test) => {
    const { user, read } = await served(test, LATER_VERSION);
    await cut(user, 10, 30);
    await user.press('Control+s');
    await answer(user, /talk-2\.0\.xml.*not carried over.*email address/, 'Save');
    await user.sees('.unsaved', '');
    assert.deepEqual([read(), read('talk-2.0.xml')], [LATER_VERSION, await user.text()]);

    await cut(user, 40, 45);
    await user.press('Control+s');
    await eventually(() => parseMetaCast(read('talk-2.0.xml')).items.length, 4);
    await user.sees('.unsaved', '');
    await reload(user);
    await answer(user, /Go on with talk-2\.0\.xml/, 'Open talk-2.0.xml');
    await eventually(() => user.text(), read('talk-2.0.xml'));
  });
});

describe('the editor with dropped files', () => {
  it('plays a folder, asks before it discards work, and brings that back after a reload', async (test) => {
    const user = await User.editing(test, ['0 Example']);
    const text = lecture('Été #1.mp4', ['0 Moon 1.png', '20 Sun 2.png']);
    const folder = folderWith({
      'cours 1.xml': text,
      'Été #1.mp4': await media('talk.mp4'),
      'images/1.png': await media('1.png'),
      '2.PNG': await media('2.png'),
    });
    await cut(user, 5, 8);
    await drop(user, folder);
    await answer(user, /talk\.xml has changes/, 'Discard them');
    await eventually(() => user.text(), text);
    await user.sees('.problems li', /^Line 4 ?The slide "2\.png".*"2\.PNG".*letter case counts\.$/);
    await untilLoaded(user);
    const slideIn = ({ shadowRoot }) => shadowRoot.querySelector('[part~=slide] img[src^=blob]')?.naturalWidth;
    await eventually(() => user.player.evaluate(slideIn), 640);

    await cut(user, 10, 15);
    await reload(user);
    await user.sees('.problems li', /The video "Été #1\.mp4" is not among the files; drop it here/);
    await drop(user, folder);
    await untilLoaded(user);
    const saved = await downloadOf(user, () => user.click('Save'));
    assert.match(saved, /cours 1\.xml$/);
    assert.deepEqual([readFileSync(saved, 'utf8'), await user.cuts()], [await user.text(), [[10, 15]]]);
  });

  it('keeps the work on two lectures in two tabs, also when one of them is discarded', async (test) => {
    const first = await User.editing(test, ['0 Example']);
    const video = await media('talk.mp4');
    await drop(first, folderWith({ 'moon.xml': lecture('talk.mp4'), 'talk.mp4': video }));
    await first.sees('.name p', 'moon.xml');
    await untilLoaded(first);
    await cut(first, 10, 15);

    const second = await User.at(test, first.page.url(), { keepsDrafts: true });
    await second.sees('.alert p', /^Another tab has unsaved changes to moon\.xml/);
    await cut(second, 40, 45);
    const folder = folderWith({ 'sea/sun.xml': lecture('talk.mp4'), 'sea/tide.xml': lecture('talk.mp4') });
    await drop(second, join(folder, 'sea'));
    await second.sees('dialog[open] .options button', 'sea/sun.xml|sea/tide.xml');
    assert.deepEqual(await second.violations(), []);
    await answer(second, /^Which document/, 'sea/tide.xml');
    await answer(second, /talk\.xml has changes/, 'Discard them');
    await second.sees('.name p', 'tide.xml');
    assert.deepEqual(await second.violations(), []);

    await first.page.bringToFront();
    await reload(first);
    await first.sees('.name p', /^moon\.xml ?Not saved/);
    assert.deepEqual(await first.cuts(), [[10, 15]]);
  });

  it('starts from a video, and gives one page that plays beside it from disk', async (test) => {
    const user = await User.editing(test, ['0 Example']);
    const folder = folderWith({
      'High tide.mp4': await media('talk.mp4'),
      'High tide.en.vtt': await media('talk.vtt'),
    });
    await drop(user, join(folder, 'High tide.mp4'));
    await user.sees('.name h2', 'High tide');
    await drop(user, join(folder, 'High tide.en.vtt'));
    await eventually(async () => (await user.cast()).captions.length, 1);
    await untilLoaded(user);
    await cut(user, 0, 20);
    const downloaded = await downloadOf(user, async () => {
      await user.click('Download');
      await answer(user, /Cuts only hide/, 'A page with the player');
    });
    assert.doesNotMatch(readFileSync(downloaded, 'utf8'), /Second%201\d/);

    copyFileSync(downloaded, join(folder, 'index.html'));
    const page = await openTab(test);
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    await untilPlayer(page, (player) => player.readyState > 1);
    await page.$eval('metacast-player', (player) => (player.captionTrack = player.captionTracks[0].id));
    await untilPlayer(page, ({ shadowRoot }) =>
      shadowRoot.querySelector('[part~=captions]')?.textContent.includes('Second 20'),
    );
    assert.deepEqual(
      await page.$eval('metacast-player', ({ duration, warnings }) => [Math.round(duration), warnings]),
      [40, []],
    );
  });
});
