import { html, nothing, type TemplateResult } from 'lit';
import { classes } from '../classes.js';
import type { Context } from '../context.js';
import { iconButton } from '../icons.js';
import { watch } from '../watch.js';
import { card } from './card.js';
import { SlideGestures } from './slide-gestures.js';

/** A gesture outlasts many drawings of the slide. */
const gesturesByPlayer = new WeakMap<Context, SlideGestures>();

export const slide = (context: Context): TemplateResult =>
  html`<div class="slide" part="slide" aria-busy=${context.session.slideImages.status === 'loading'}>
    ${sheet(context, watch(content, context))}
  </div>`;

/** The screen capture, in the slide's place. */
export function screen(context: Context): TemplateResult {
  const { session, view } = context;
  // A video's events do not bubble.
  const onResize = {
    capture: true,
    handleEvent({ target }: Event): void {
      const { videoWidth, videoHeight } = target as HTMLVideoElement;
      view.shapes.note('screen', videoWidth, videoHeight);
    },
  };
  return html`<div class="slide screen" part="screen" @resize=${onResize}>${sheet(context, session.screen.box)}</div>`;
}

/** Holds a picture that can be zoomed and moved. */
function sheet(context: Context, picture: unknown): TemplateResult {
  const { isOpen, scale, offset } = context.view.zoom;
  const gestures = gesturesByPlayer.get(context) ?? new SlideGestures(context);
  gesturesByPlayer.set(context, gestures);

  // The keyboard does all that this click does, through the controls and the keys.
  /* eslint-disable lit-a11y/click-events-have-key-events */
  return html`<div
    class="sheet ${classes({ magnified: scale > 1 })}"
    .style=${`--scale:${scale};--x:${offset.x * 100}%;--y:${offset.y * 100}%`}
    @pointerdown=${gestures.press}
    @pointermove=${gestures.move}
    @pointerup=${gestures.release}
    @pointercancel=${gestures.release}
    @click=${gestures.click}
    @wheel=${isOpen ? gestures.turnWheel : nothing}
  >
    ${picture}
  </div>`;
}

/** The button that enlarges the slide or the screen capture lies on it. The ones that zoom lie beside it. */
export function slideTools({ session, view: { zoom, text } }: Context): unknown {
  const { isOpen } = zoom;
  if (!isOpen && !zoom.hasPicture) return nothing;
  const label = session.screen.isChosen ? text.enlargeScreen : text.enlarge;
  const toggle = (): void => (isOpen ? zoom.close() : zoom.open());
  const steps = [
    iconButton('zoomIn', text.zoomIn, () => zoom.step(1)),
    iconButton('zoomOut', text.zoomOut, () => zoom.step(-1)),
  ];
  return html`<div class="slide-tools">
    ${iconButton(isOpen ? 'close' : 'zoomIn', label, toggle, { pressed: isOpen })} ${isOpen ? steps : nothing}
  </div>`;
}

function content({ session, view }: Context): unknown {
  const { image, status } = session.slideImages;
  const { cast } = session.state;
  const { item, cut } = session.slides[session.slideIndex] ?? {};
  // The image may outlive a cut, but the title and description of an item in that cut are cut material.
  const kept = cut ? undefined : item;
  const number = view.language.fill('slide', session.slideIndex + 1);
  const title = kept?.title ?? view.chapterTitles[session.chapterIndex];

  if (status === undefined) return card(cast?.title, cast?.speaker);
  if (status === 'retrying') return card(title ?? number, view.text.slideRetrying);
  if (status === 'failed') return card(title ?? number, view.text.noSlide);
  if (image && status === 'ready')
    image.alt = [number, title, item?.text ?? kept?.description].filter(Boolean).join('. ');
  return image ?? nothing;
}
