// What a lecturer does to finish a lecture under `edit`: captions, a list of chapters, the poster and the video.
import assert from 'node:assert/strict';
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { otherRecordings, useRecording } from '../../dist/lib/editor/files/recordings.js';
import { Folder } from '../../dist/lib/editor/files/folder.js';
import { chaptersOf } from '../../dist/lib/format/edit/index.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { readFrameNumber } from '../support/frame-code.js';
import { edit, eventually, talk, User } from './user.mjs';

const captions = (first, second) =>
  `WEBVTT\n\n00:01.000 --> 00:05.000 line:0\n<v Ann>${first}\n\n00:06.000 --> 00:09.000\n${second}\n`;
const SUBTITLES = '<subtitles><subtitle filename="talk.vtt" language="en"/></subtitles>';

const hasFocus = (user, selector) =>
  eventually(
    () => user.editor.evaluate(({ shadowRoot }, selector) => !!shadowRoot.activeElement?.matches(selector), selector),
    true,
  );

describe('a lecturer', () => {
  it('corrects captions by mouse and keyboard, sees them in the preview, and saves them', async (test) => {
    const folder = await talk([], {
      more: SUBTITLES,
      files: { 'talk.vtt': captions('The tied turns', 'A spring tied') },
    });
    const user = await User.at(test, await edit(test, folder));
    const { keyboard, mouse } = user.page;
    const shown = () =>
      user.player.evaluate(({ shadowRoot }) => shadowRoot.querySelector('[part~=captions]')?.textContent);
    await user.player.evaluate((player) => (player.captionTrack = player.captionTracks[0].id));
    await user.click('Transcript');

    const { x, y, height } = await (await user.find('#line-1 .grow')).boundingBox();
    await mouse.click(x + 3, y + height / 2, { count: 2 });
    await hasFocus(user, 'textarea');
    assert.deepEqual(await user.violations(), []);
    await keyboard.type('<One>');
    await user.press('Enter');
    await eventually(shown, /<One> spring tied/);
    await hasFocus(user, '.lines');
    // Correcting leaves no marks behind, for a later key to cut.
    await user.press('Backspace');
    assert.deepEqual([await user.cuts(), await user.texts('.lines [aria-selected=true]')], [[], []]);
    await user.sees('.lines .active .grow', '<One> spring tied');

    await user.press('ArrowUp', 'Enter');
    await hasFocus(user, 'textarea');
    await keyboard.type(' not');
    await user.press('Escape');
    await hasFocus(user, '.lines');

    await user.click('Replace…');
    await hasFocus(user, '[name=wrong]');
    await keyboard.type('tied\ntide');
    await user.sees('.outcome [dir]', 'The tide turns|<One> spring tide');
    assert.deepEqual(await user.violations(), []);
    await user.press('Enter');
    await user.isTold('Corrected 2 lines.');
    await user.press('Control+z');
    await user.sees('[role=option] .grow', 'Ann: The tied turns|<One> spring tied');
    await user.press('Control+y');

    // Save takes what is still being typed.
    await user.click('Correct the line');
    await hasFocus(user, 'textarea');
    await keyboard.type(' now');
    await user.press('Control+s');
    await user.isTold('Saved talk.vtt.');
    await user.sees('.unsaved', '');
    await eventually(shown, /The tide turns now/);
    assert.equal(
      readFileSync(join(folder, 'talk.vtt'), 'utf8'),
      captions('The tide turns now', '&lt;One&gt; spring tide'),
    );
  });

  it('is offered corrections as a download while their file is missing, and saves them once it is back', async (test) => {
    const name = 'GMT20260105-100000_Recording_640x360.transcript.vtt';
    const folder = await talk([], {
      more: SUBTITLES.replace('talk.vtt', name),
      files: { [name]: captions('One', 'Two') },
    });
    const user = await User.at(test, await edit(test, folder));
    await user.click('Transcript');
    await user.click('Correct the line');
    await hasFocus(user, 'textarea');
    await user.page.keyboard.type(' more\n');

    await user.page.setViewport({ width: 360, height: 700 });
    renameSync(join(folder, name), join(folder, 'away'));
    await user.click('Export');
    await user.sees('dialog[open] #details', /is not in the document’s folder/);
    const dialog = await (await user.find('dialog')).boundingBox();
    const button = await (await user.find('dialog .primary')).boundingBox();
    assert.ok(button.x > dialog.x && button.width < dialog.width, JSON.stringify([dialog, button]));
    await user.press('Escape');
    await user.sees('dialog[open]', '');

    renameSync(join(folder, 'away'), join(folder, name));
    await user.click('Save');
    await user.isTold(`Saved ${name}.`);
    assert.equal(readFileSync(join(folder, name), 'utf8'), captions('One more', 'Two'));
  });

  it('pastes or opens a list of chapters, sees what is left out, and can undo it at once', async (test) => {
    const folder = await talk(['0 Moon 1.png', '40 Sun 3.png'], {
      files: { 'list.txt': '0:00 Start\n0:20 Middle\n0:39 End' },
    });
    const user = await User.at(test, await edit(test, folder));
    const before = await user.text();
    await user.click('Chapters');
    await user.click('Paste a list…');
    await hasFocus(user, 'textarea');
    await user.page.keyboard.sendCharacter('0:10 Tides\n0:75 Waves\n5:00 Late');
    await user.sees('.outcome [dir]', 'Not understood: 0:75 Waves|After the end: Late|Tides');
    assert.deepEqual(await user.violations(), []);

    await (await user.find('dialog [type=file]')).uploadFile(join(folder, 'list.txt'));
    await user.sees('.outcome span', '0:00|Start|0:20|Middle|0:40|End');
    await user.click('Replace the 2 chapters');
    await user.isTold('The lecture now has 3 chapters.');
    assert.deepEqual(
      chaptersOf(await user.cast()).map(({ title, image }) => [title, image]),
      [
        ['Start', '1.png'],
        ['Middle', undefined],
        ['End', '3.png'],
      ],
    );
    await user.press('Control+z');
    assert.equal(await user.text(), before);
  });

  it('finds a renamed video again, and chooses the poster among the frames that are kept', async (test) => {
    const folder = await talk([]);
    const user = await User.at(test, await edit(test, folder));
    renameSync(join(folder, 'talk.mp4'), join(folder, 'Monday #1.mp4'));
    await user.page.evaluate(() => window.dispatchEvent(new Event('focus')));
    await user.sees('.problems summary', 'This will not play');
    await user.click('Choose the video…');
    await user.click('Monday #1.mp4');
    await user.sees('.kept', 'Keeps 1:00 of 1:00');
    await user.sees('.problems', '');
    assert.deepEqual(
      (await user.cast()).videos.map(({ filename }) => filename),
      ['Monday #1.mp4'],
    );

    await user.click('Details');
    await user.goTo(12.02);
    await user.click('Use this frame');
    const still = await user.find('.still video');
    const pixels = () =>
      still.evaluate((video) => {
        const context = new OffscreenCanvas(160, 90).getContext('2d');
        context.drawImage(video, 0, 0, 160, 90);
        return [...context.getImageData(0, 0, 160, 90).data];
      });
    await eventually(async () => readFrameNumber({ data: await pixels(), width: 160, height: 90 }), 300);
    assert.deepEqual(await user.violations(), []);

    await user.goTo(20);
    await user.press('o', 'Delete');
    await user.sees('.problems li', /poster’s frame is not in what is kept/);
    await user.goTo(5);
    await user.click('Details');
    await user.click('Use this frame');
    await user.isTold(/This frame is cut/);
    assert.equal((await user.cast()).posterTime, 12.02);
    await user.click('Automatic');
    await user.sees('.problems', '');
    assert.equal((await user.cast()).posterTime, undefined);
  });
});

describe('choosing the video', () => {
  const castWith = (videos) => parseMetaCast(`<metacast version="2.1"><videos>${videos}</videos></metacast>`);
  const video = (name, flag = '', more = '') => `<video ${flag}><filename>${name}</filename>${more}</video>`;
  const chosen = (videos) =>
    useRecording(castWith(videos), 'new.mp4').videos.map(
      ({ filename, publishIds, screenCapture }) => (filename ?? publishIds[0].id) + (screenCapture ? ' (screen)' : ''),
    );

  it('adds the whole recording to a lecture that names only a tape and an edited copy', () => {
    const videos = video('a.dv', 'original="1"') + video('a.mp4', 'edited="1"');
    const folder = new Folder('https://example.org/a.xml', undefined, ['a.mp4', 'b.dv', 'new.mp4', 'a.xml']);
    assert.deepEqual(otherRecordings(castWith(videos), folder), ['new.mp4']);
    assert.deepEqual(chosen(videos), ['new.mp4', 'a.dv', 'a.mp4']);
  });

  it('replaces only the camera’s file, and keeps its addresses and the second picture', () => {
    const camera = video('a.mp4', '', '<publishid type="cdn">7</publishid>');
    assert.deepEqual(chosen(video('screen.mp4', 'vga="1"') + camera), ['new.mp4', 'screen.mp4 (screen)', '7']);
    assert.deepEqual(chosen(video('screen.mp4', 'vga="1"')), ['new.mp4 (screen)']);
  });
});
