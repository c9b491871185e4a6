import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { LEVELS_PER_SECOND } from '../../format/loudness.js';
import { classes } from '../../ui/classes.js';
import type { Workspace } from '../workspace.js';

/** The canvas's own, which the styles stretch to the lane's. */
const HEIGHT = 128;
/** Shows on the light and on the dark lane, so nothing is drawn again when the colour scheme changes. */
const COLOUR = '#5b8fdc';
/** Levels are in decibels, which would draw a quiet room half as high as speech. */
const heightOf = (level: number): number => 2 * Math.max(Math.round(((level / 255) ** 2 * HEIGHT) / 2), 1);

/** Each column has its loudest moment, faint, and its average: far out, the loudest alone would be a flat band. */
function draw(canvas: HTMLCanvasElement, levels: Uint8Array, from: number, span: number, width: number): void {
  if (canvas.width !== width || canvas.height !== HEIGHT) Object.assign(canvas, { width, height: HEIGHT });
  const context = canvas.getContext('2d')!;
  const stepAt = (x: number): number => Math.floor((from + (x * span) / width) * LEVELS_PER_SECOND);
  const peaks: number[] = [];
  const averages: number[] = [];
  for (let x = 0; x < width && stepAt(x) < levels.length; x++) {
    const first = stepAt(x);
    const end = Math.min(Math.max(stepAt(x + 1), first + 1), levels.length);
    let peak = 0;
    let sum = 0;
    for (let step = first; step < end; step++) {
      peak = Math.max(peak, levels[step]!);
      sum += levels[step]!;
    }
    peaks.push(heightOf(peak));
    averages.push(heightOf(sum / (end - first)));
  }

  const fill = (heights: number[], opacity: number): void => {
    Object.assign(context, { fillStyle: COLOUR, globalAlpha: opacity });
    heights.forEach((height, x) => context.fillRect(x, (HEIGHT - height) / 2, 1, height));
  };
  context.clearRect(0, 0, width, HEIGHT);
  fill(peaks, 0.35);
  fill(averages, 0.85);
}

export function soundLane({ waveform, viewport }: Workspace): TemplateResult {
  const { levels, status, failure } = waveform;
  const { from, span, width } = viewport;
  const message = status === 'loading' ? 'Reading the sound\u2026' : failure;
  const unreadX = Math.max(viewport.xOf(levels.length / LEVELS_PER_SECOND), 0);
  // A new function is called again, so the canvas is drawn whenever this view is.
  const paint = (canvas?: Element): void =>
    canvas && draw(canvas as HTMLCanvasElement, levels, from, span, Math.round(width * devicePixelRatio));
  return html`<canvas class=${classes({ whole: status === 'ready' })} ${ref(paint)}></canvas>
    ${message ? html`<p class="line" .style=${`left:${unreadX}px`}>${message}</p>` : nothing}`;
}
