import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parseMetaCast } from '../../dist/lib/format/index.js';

// The file is exactly as that version wrote it. Never write it anew: people have such files on their sites.
const bytes = new Uint8Array(readFileSync(new URL('../stored/export-0.1.0.xml', import.meta.url)));

describe('a document that version 0.1.0 exported', () => {
  it('opens whole, with fractions in its timecodes and a reference that XML forbids', () => {
    expect(parseMetaCast(bytes)).to.deep.equal({
      version: '2.0',
      type: 'webinar',
      title: 'Marées & courants',
      description: 'Deux fois\npar jour',
      speaker: 'Capitainerie',
      category: 'Science',
      language: 'fr',
      creation: '2012-06-21T08:30:05',
      license: { name: 'Libre', url: 'https://harbour.example/terms' },
      keywords: ['mer', 'lune'],
      videos: [{ original: true, edited: false, filename: 'tides.mp4', publishIds: [] }],
      items: [
        { time: 0, hidden: false, title: 'La Lune', image: 'images/1.png', line: 16 },
        { time: 1.5, hidden: true, image: 'images/2.png', text: 'vive-eau', line: 21 },
        { time: 3, hidden: true, image: 'images/2.png', line: 26 },
        { time: 4.125, hidden: false, title: 'Le Soleil', description: 'a < b', image: 'images/3.png', line: 30 },
      ],
      captions: [{ path: 'subtitles/fr.vtt', label: 'Français', language: 'fr' }],
      downloads: [{ path: 'downloads/tables.txt', title: 'Tables' }],
      imagesFolderFirst: false,
      warnings: [],
    });
  });
});
