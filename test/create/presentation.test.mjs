import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { findLibreOffice } from '../../dist/lib/cli/create/pdf/libreoffice.js';
import { which } from '../../scripts/lib/run.mjs';
import { cli, contentsOf, folderWith, media, start } from '../cli/harness.mjs';
import { created } from './harness.mjs';

const office = await findLibreOffice();
const ARGUMENTS = ['talk.m4a', '--slides', 'my #1 deck.pptx'];
const filesWith = async (deck) => ({ 'talk.m4a': await media('sound.m4a'), 'my #1 deck.pptx': deck });

/** A folder for the PATH, without LibreOffice. */
function barePath() {
  const folder = folderWith({});
  for (const name of ['ffmpeg', 'ffprobe', 'sleep']) symlinkSync(which(name), join(folder, name));
  return folder;
}

const frame = (kind, text) =>
  `<draw:frame presentation:class="${kind}" svg:x="2cm" svg:y="1cm" svg:width="20cm" svg:height="3cm">
    <draw:text-box><text:p>${text}</text:p></draw:text-box></draw:frame>`;
const NAMESPACES = ['office', 'style', 'text', 'presentation', ['draw', 'drawing'], ['svg', 'svg-compatible']]
  .map((names) => [names].flat())
  .map(([prefix, name = prefix]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`);
const FLAT_DECK = `<?xml version="1.0" encoding="UTF-8"?>
<office:document ${NAMESPACES.join(' ')} office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.presentation">
  <office:automatic-styles><style:style style:name="hidden" style:family="drawing-page">
    <style:drawing-page-properties presentation:visibility="hidden"/></style:style></office:automatic-styles>
  <office:body><office:presentation>
    <draw:page>${frame('title', 'The Moon')}<presentation:notes>${frame('notes', 'Secret note')}</presentation:notes></draw:page>
    <draw:page draw:style-name="hidden">${frame('title', 'Secret answers')}</draw:page>
    <draw:page>${frame('title', 'The Sun')}</draw:page>
  </office:presentation></office:body>
</office:document>`;

function powerPoint() {
  const cwd = folderWith({ 'deck.fodp': FLAT_DECK });
  const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, 'profile'))}`;
  execFileSync(office, [profile, '--headless', '--convert-to', 'pptx', 'deck.fodp'], { cwd, stdio: 'ignore' });
  return readFileSync(join(cwd, 'deck.pptx'));
}

describe('a presentation as the slides', () => {
  // Elsewhere, LibreOffice is also found off the PATH.
  const onlyOnLinux = { skip: process.platform !== 'linux' };
  const withOffice = { skip: !office && 'LibreOffice is not installed' };

  it('must be saved as PDF where there is no LibreOffice', onlyOnLinux, async () => {
    const folder = folderWith(await filesWith('slides'));
    const { status, err } = await cli(folder, ['create', ...ARGUMENTS], { PATH: barePath() });
    assert.match(err, /deck.pptx is not a PDF. Save it as PDF .* or install LibreOffice/);
    assert.deepEqual([status, readdirSync(folder).length], [1, 2]);
  });

  it('leaves nothing when the conversion is interrupted', onlyOnLinux, async () => {
    const folder = folderWith(await filesWith('slides'));
    const path = barePath();
    // As with the real one, a child does the work. The command can end only once that has gone.
    writeFileSync(join(path, 'soffice'), '#!/bin/sh\nsleep 600 &\nkill -INT $PPID\nwait\n', { mode: 0o755 });
    const [status] = await once(start(folder, ['create', ...ARGUMENTS], { PATH: path }), 'close');
    assert.deepEqual([status, readdirSync(folder).length], [130, 2]);
  });

  it('is converted without its notes and its hidden slides', withOffice, async () => {
    const { folder, err } = await created(await filesWith(powerPoint()), ARGUMENTS);
    assert.match(err, /\[converted-slides]/);
    assert.deepEqual(readdirSync(folder), ['my #1 deck.pptx', 'talk-slides', 'talk.m4a', 'talk.xml']);
    const texts = Object.entries(contentsOf(join(folder, 'talk-slides'))).filter(([name]) => name.endsWith('.txt'));
    assert.deepEqual(
      texts.map(([, text]) => `${text}`),
      ['The Moon\n', 'The Sun\n'],
    );
  });

  it('is refused when LibreOffice cannot read it', withOffice, async () => {
    const folder = folderWith(await filesWith('These are only notes.'));
    const { status, err } = await cli(folder, ['create', ...ARGUMENTS]);
    assert.match(err, /LibreOffice could not convert my #1 deck.pptx: .* Save it as PDF/);
    assert.deepEqual([status, readdirSync(folder).length], [1, 2]);
  });
});
