import { html, nothing, type TemplateResult } from 'lit';
import { describeSlide } from '../../format/edit/index.js';
import type { Item } from '../../format/model.js';
import { howToAdd, placeSlide } from '../commands.js';
import { jobsUrl } from '../jobs/client.js';
import { button } from '../parts/button.js';
import { textField } from '../parts/text-field.js';
import { thumbnail } from '../parts/thumbnail.js';
import { watch } from '../parts/watch.js';
import type { Workspace } from '../workspace.js';
import { hint, itemRow } from './rows.js';

const nameOf = (path: string): string => (path.startsWith('data:') ? 'An embedded image' : path.split('/').at(-1)!);

export const slidesPanel = (workspace: Workspace): TemplateResult =>
  html`${watch(images, workspace)}
    <div class="scrolls">${watch(placed, workspace)}</div>`;

/** The images at hand, of which one is the next to be placed. */
function images(workspace: Workspace): unknown {
  const { media, chosen, nextImage } = workspace;
  const withDeck = jobsUrl() ? 'press Add slides and give their PDF, or ' : '';
  if (!media.images.length) return hint(`To add slides, ${withDeck}${howToAdd(workspace, 'their images')}.`);
  const choice = ({ path }: { path: string }): TemplateResult =>
    html`<label title=${path}>
      ${thumbnail(workspace, path)}
      <input
        type="radio"
        name="image"
        aria-label=${nameOf(path)}
        .checked=${path === nextImage}
        @change=${() => (chosen.image = path)}
      />
    </label>`;
  return html`<div class="bar">
      <p class="grow line"><span class="muted">Next:</span> ${nextImage ? nameOf(nextImage) : 'pick one below'}</p>
      ${button('Place at the playhead', () => placeSlide(workspace), { icon: 'slide', key: 'S', disabled: !nextImage })}
    </div>
    <div class="images" role="radiogroup" aria-label="The image to place next">${media.images.map(choice)}</div>`;
}

function placed(workspace: Workspace): unknown {
  const { slides } = workspace.outline;
  if (!workspace.media.images.length && !slides.length) return nothing;
  if (!slides.length) return hint(html`Play the lecture, and press <kbd>S</kbd> each time the slide changes.`);
  return html`<ol>
    ${slides.map((slide, index) => row(workspace, slide, index))}
  </ol>`;
}

function row(workspace: Workspace, slide: Item, index: number): TemplateResult {
  const describe = (text: string): unknown => workspace.apply((cast) => describeSlide(cast, slide, text));
  return itemRow(workspace, 'slide', slide, index, {
    face: thumbnail(workspace, slide.image!),
    main: html`<span class="title line">${nameOf(slide.image!)}</span>`,
    more: workspace.isSelected('slide', slide.time)
      ? textField(slide.text, describe, {
          kind: 'more',
          rows: 2,
          label: `Words on slide ${index + 1}`,
          placeholder: 'The words on the slide, for search and screen readers',
        })
      : nothing,
  });
}
