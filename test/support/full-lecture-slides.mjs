// Draws the full-length lecture's slides. They are typeset as subtitles, one a second, so one run of ffmpeg makes all.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { ENGLISH, SLIDES } from './full-lecture-facts.js';
import { prose } from './prose.js';
import { SLIDE_CODE } from './slide-code.js';

const [WIDTH, HEIGHT] = [960, 720];
/** Blue, green and red, as the subtitle format orders them. */
const [NAVY, INK, PALE, WHITE, AMBER] = ['5C3314', '302820', 'F0E0D0', 'FFFFFF', '3090E0'];

const HEAD = `[Script Info]
ScriptType: v4.00+
PlayResX: ${WIDTH}
PlayResY: ${HEIGHT}
WrapStyle: 1

[V4+ Styles]
Format: Name, Fontname, Fontsize, Outline, Shadow, Alignment, MarginL, MarginR
Style: Default,sans-serif,30,0,0,7,64,40

[Events]
Format: Layer, Start, End, Style, Text`;

const box = (x, y, width, height, colour) =>
  `{\\pos(${x},${y})\\c&H${colour}&\\p1}m 0 0 l ${width} 0 ${width} ${height} 0 ${height}`;
const words = (y, size, colour, text) => `{\\pos(64,${y})\\fs${size}\\c&H${colour}&}${text}`;

function code(number) {
  const height = HEIGHT / SLIDE_CODE.bits;
  const bits = [...number.toString(2).padStart(SLIDE_CODE.bits, '0')];
  return bits.map((bit, cell) => box(0, cell * height, WIDTH * SLIDE_CODE.width, height, bit === '1' ? NAVY : PALE));
}

function chart(number) {
  return Array.from({ length: 14 }, (_, bar) => {
    const height = Math.round(110 + 80 * Math.sin(number + bar * 0.7));
    return box(90 + bar * 58, 530 - height, 42, height, bar % 2 ? AMBER : NAVY);
  });
}

function drawings(number, text) {
  const hasChart = number % 3 === 0;
  const rows = hasChart ? [130, 235, 565] : [130, 238, 346, 454, 565];
  return [
    box(0, 0, WIDTH, 100, NAVY),
    words(26, 44, WHITE, text.title(36)),
    ...rows.map((y) => words(y, 30, INK, `• ${text.sentence()}`)),
    ...(hasChart ? chart(number) : []),
    words(682, 22, NAVY, `${ENGLISH.title} · slide ${number} of ${SLIDES.length}`),
    ...code(number),
  ];
}

export async function generateSlides(folder) {
  const text = prose('en');
  const stamp = (second) => new Date(second * 1000).toISOString().slice(12, 22);
  const events = SLIDES.flatMap(({ number }) =>
    drawings(number, text).map(
      (drawing, layer) => `Dialogue: ${layer},${stamp(number - 1)},${stamp(number)},Default,${drawing}`,
    ),
  );
  await mkdir(join(folder, 'slides'));
  await writeFile(join(folder, 'slides.ass'), [HEAD, ...events, ''].join('\n'));
  const paper = `color=white:s=${WIDTH}x${HEIGHT}:r=1:d=${SLIDES.length}`;
  await ffmpeg(['-f', 'lavfi', '-i', paper, '-vf', 'ass=slides.ass', '-q:v', 12, 'slides/slide-%03d.jpg'], {
    cwd: folder,
  });
  await rm(join(folder, 'slides.ass'));
}
