// Making a lecture, adding a deck and exporting, as the page of `edit` shows them.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/run.mjs';
import { slidesOf } from '../../dist/lib/format/edit/index.js';
import { DOCUMENT, editing, heldFfmpeg } from '../cli/editing.mjs';
import { folderWith, lecture, serve, video } from '../cli/harness.mjs';
import { DECK, inTurn, recording } from '../create/harness.mjs';
import { pdfOf } from '../create/pdf.mjs';
import { visiting } from './visiting.mjs';
import { eventually, User } from './user.mjs';

const POSIX = { skip: process.platform === 'win32' };
const SLIDES = await recording(inTurn(1, 2, 4));
const AXE = readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8');

/** The page of `edit` allows no inline script, and is the editor alone. */
async function violations(user) {
  await user.page.evaluate(AXE);
  return (await user.violations()).filter((line) => !/^(landmark-one-main|page-has-heading-one|region) /.test(line));
}

const drop = ({ editor }, name, bytes) =>
  editor.evaluate(
    ({ shadowRoot }, name, bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      shadowRoot.querySelector('.editor').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    name,
    [...Buffer.from(bytes)],
  );

async function cut(user, from, to) {
  await user.fill('In mark', from);
  await user.fill('Out mark', to);
  await user.press('Delete');
}

const imagesOf = async (user) => slidesOf(await user.cast()).map(({ image }) => image);
const PAGES = [1, 2, 4].map((page) => `talk-slides/page-00${page}.png`);

describe('with `edit`', POSIX, () => {
  it('offers a way on from a broken PDF, and shows the work also after a reload', async (test) => {
    const ffmpeg = heldFfmpeg('rawvideo');
    ffmpeg.hold();
    const folder = folderWith({ 'talk/talk.mp4': SLIDES, 'talk/talk.pdf': 'broken' });
    const { url } = await editing(test, folder, { name: 'talk.mp4', env: ffmpeg.env });
    const user = await visiting(test, url);
    await user.sees('[role=alert]', /^talk\.pdf could not be read as a PDF\. It may be damaged/);
    await user.click('Go on without talk.pdf');
    await ffmpeg.reached();
    await user.reload();
    await user.sees('.making:has(progress) h2', 'Making the lecture');
    assert.deepEqual(await violations(user), []);
    ffmpeg.release();
    await user.sees('.findings', /Took 3 images.*Wrote talk\.xml/);
    assert.deepEqual(await violations(user), []);
    await user.click('Close the report');
    await user.sees('.job', '');
  });

  it('puts a dropped deck in as one step, with the edits made meanwhile, and a draft keeps it', async (test) => {
    const ffmpeg = heldFfmpeg('rawvideo');
    const other = pdfOf({ pages: [{ bars: [{ x: 400, y: 250, wide: 250, high: 250, shade: 0.2 }], texts: [] }] });
    const folder = folderWith({ 'talk/talk.xml': DOCUMENT, 'talk/talk.mp4': SLIDES, 'talk/other.pdf': other });
    const { url, read } = await editing(test, folder, { env: ffmpeg.env });
    const user = await visiting(test, url);
    await user.untilPlayable();
    ffmpeg.hold();
    await drop(user, 'deck.pdf', DECK);
    await ffmpeg.reached();
    await user.click('Cancel');
    await user.sees('.job .heading', 'deck.pdf was not added.');

    await drop(user, 'deck.pdf', DECK);
    await user.find('.job progress');
    await cut(user, '1', '3');
    const before = await user.text();
    ffmpeg.release();
    await eventually(() => imagesOf(user), PAGES);
    assert.deepEqual(await user.cuts(), [[1, 3]]);
    await user.find('.lane img[src]');
    await user.sees('.problems li', '');

    await user.click('Undo');
    assert.equal(await user.text(), before);
    await user.click('Use these slides');
    await eventually(() => imagesOf(user), PAGES);
    await user.reload();
    await eventually(() => user.texts('.job .heading'), ['The slides are now those of deck.pdf.']);

    await user.click('Add slides');
    await user.click('other.pdf');
    await user.sees('.job .heading', /^No page of other\.pdf was found/);
    assert.deepEqual([await imagesOf(user), read('talk.xml')], [PAGES, DOCUMENT]);
  });

  it('exports only what is saved, asks before it overwrites, and says when the export is behind', async (test) => {
    const document = lecture('talk.mp4', ['<item><timecode>00:00:01</timecode><title>&lt;b>Late</title></item>']);
    const folder = folderWith({ 'talk/talk.xml': document, 'talk/talk.mp4': await video('mp4', { seconds: 4 }) });
    const { url, path, read, job } = await editing(test, folder);
    const user = await visiting(test, url);
    await user.untilPlayable();
    await user.page.evaluate(() => (window.open = () => null));
    await cut(user, '0', '2');
    writeFileSync(path('talk.xml'), DOCUMENT);
    await user.click('Export');
    await user.answer('Load the file');
    await eventually(() => user.text(), DOCUMENT);
    await user.click('Undo');
    assert.deepEqual([await job(), existsSync(path('talk-page'))], [null, false]);

    await user.click('Export');
    await user.answer('Overwrite');
    await user.find('.job a');
    await user.sees('.findings code', path('talk-page'));
    await user.sees('.findings .warnings', /^Look at these before you upload ?The chapter "<b>Late" begins in a cut/);
    await user.sees('.findings', /lasts 0:02/);
    assert.equal(read('talk.xml'), await user.text());
    assert.deepEqual(await violations(user), []);

    await user.click('Undo');
    await user.sees('.findings', /It lacks the changes/);
  });

  it('exports the 2.0 copy of another version, with the captions as they were corrected', async (test) => {
    const subtitles = '<subtitles><subtitle filename="talk.vtt"/></subtitles>';
    const folder = folderWith({
      'talk/talk.xml': lecture('talk.mp4', [], subtitles).replace('2.0', '2.6'),
      'talk/talk.mp4': await video('mp4', { seconds: 4 }),
      'talk/talk.vtt': 'WEBVTT\n\n00:02.500 --> 00:03.500\nThe tied\n',
    });
    const { url, read } = await editing(test, folder);
    const user = await visiting(test, url);
    await user.untilPlayable();
    await user.page.evaluate(() => (window.open = () => null));
    await cut(user, '0', '2');
    await user.click('Transcript');
    await user.click('Replace…');
    await (await user.find('[name=wrong]')).type('tied\ntide\n');
    await user.sees('.lines', /The tide/);
    await user.click('Export');
    await user.answer('Save');
    await user.find('.job a');
    await user.sees('.findings', /lasts 0:02/);
    assert.match(read('talk-page/transcript.txt'), /The tide/);
  });
});

describe('without `edit`', () => {
  it('names the command for a deck and for Export, and asks another server for no job', async (test) => {
    const folder = folderWith({
      'my talk.xml': DOCUMENT,
      'talk.mp4': SLIDES,
      'metacast-editor.js': readFileSync(join(root, 'dist/metacast-editor.js')),
      'a.html': `<!doctype html><link rel="icon" href="data:,"><script src="metacast-editor.js" defer></script>
        <metacast-editor src="my talk.xml" save-to="server"></metacast-editor>`,
    });
    const { origin, requests } = await serve(test, folder);
    const user = await User.at(test, `${origin}/a.html`);
    for (const ask of [() => user.click('Export'), () => user.click('Add slides'), () => drop(user, 'a.pptx', 'x')]) {
      await ask();
      await user.sees('dialog[open] code', 'npx metacast-player edit "my talk.xml"');
      await user.click('Close');
    }
    assert.ok(!requests.some((path) => path.includes('job')));
  });
});
