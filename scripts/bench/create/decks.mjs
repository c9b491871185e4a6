// The decks of the section `create`: real ones from Debian's packages, and generated ones in styles that those lack.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { photograph, randomFrom } from '../../../test/create/drawing.mjs';
import { pdfOf } from '../../../test/create/pdf.mjs';
import { cachedMedia } from '../../../test/support/media.mjs';
import { which } from '../../lib/run.mjs';

const BEAMER = 'usr/share/doc/texlive-doc/latex/beamer';

/** Each is a package, and a file in it. */
const REAL = {
  tutorial: ['packaging-tutorial', 'usr/share/doc/packaging-tutorial/packaging-tutorial.pdf'],
  'tutorial-ja': ['packaging-tutorial', 'usr/share/doc/packaging-tutorial/packaging-tutorial.ja.pdf'],
  'beamer-talk': ['texlive-latex-recommended-doc', `${BEAMER}/beamerexample-conference-talk.pdf`],
  'beamer-lecture': ['texlive-latex-recommended-doc', `${BEAMER}/beamerexample-lecture-beamer-version.pdf`],
};

/** The installed file, or else one from the package, which is unpacked into the cache and not installed. */
async function realDeck(name) {
  const [debianPackage, path] = REAL[name];
  if (existsSync(`/${path}`)) return `/${path}`;
  if (!which('apt-get')) throw new Error(`It needs /${path} from Debian's package ${debianPackage}.`);
  const folder = await cachedMedia(['create-decks', debianPackage], (cwd) => {
    execFileSync('apt-get', ['download', '-qq', debianPackage], { cwd, stdio: 'pipe' });
    const [archive] = readdirSync(cwd);
    execFileSync('dpkg-deb', ['-x', archive, 'unpacked'], { cwd });
    for (const [deck, [from, file]] of Object.entries(REAL)) {
      if (from === debianPackage) copyFileSync(join(cwd, 'unpacked', file), join(cwd, `${deck}.pdf`));
    }
    for (const entry of [archive, 'unpacked']) rmSync(join(cwd, entry), { recursive: true });
  });
  return join(folder, `${name}.pdf`);
}

const WORDS = `tide moon orbit water coast gravity spring neap basin current harbour gauge period phase bulge shelf
  friction range level storm model wave energy delta estuary record cycle force ocean month`.split(/\s+/);

/** Slides whose bullets come one by one. With `dimmed`, those to come show faintly, as Beamer's do. */
function overlays(random, { background, shade, dimmed, photos }) {
  const words = (count) => Array.from({ length: count }, () => WORDS[Math.floor(random() * WORDS.length)]).join(' ');
  return Array.from({ length: 14 }).flatMap((_, slide) => {
    const photo = photos && photograph(480, 270, random);
    const heading = { x: 50, y: 70, size: 34, shade, text: words(2 + (slide % 3)) };
    const number = { x: 900, y: 525, size: 11, shade, text: `${slide + 1}` };
    const lines = Array.from({ length: photos ? 1 + (slide % 2) : 2 + (slide % 4) }, (_, line) => ({
      ...{ x: 70, y: 150 + 58 * line, size: 22, shade },
      text: `- ${words(1 + Math.floor(random() * 7))}`,
    }));
    return lines.map((_, shown) => {
      const later = dimmed ? lines.slice(shown + 1).map((line) => ({ ...line, shade: dimmed })) : [];
      return { background, photo, texts: [heading, number, ...lines.slice(0, shown + 1), ...later] };
    });
  });
}

const STYLES = {
  dark: { background: 0.1, shade: 0.9 },
  dimmed: { background: 1, shade: 0, dimmed: 0.85 },
  photographic: { shade: 1, photos: true },
};

/** The path of a deck's PDF. A generated one is written into `folder`. */
export async function deckFile(name, seed, folder) {
  if (REAL[name]) return realDeck(name);
  const file = join(folder, `${name}-${seed}.pdf`);
  writeFileSync(file, pdfOf({ width: 960, pages: overlays(randomFrom(seed), STYLES[name]) }));
  return file;
}
