import { clamp } from '../../format/timeline/timeline.js';
import type { Context } from '../context.js';
import { isSlotted } from '../slots.js';
import { digitOf, keyName } from './key-name.js';
import { setVolume, toggleMute } from './sound.js';
import { pageStep, SKIP, SPEEDS } from './steps.js';

interface Shortcut {
  /** As they are shown. Of a pair, the first goes back or down and the second forward or up. */
  keys: string[];
  label: string;
  /** The digits have none: they are no pair, and `digitAction` acts on them. */
  run?(this: void, direction: 1 | -1): unknown;
}

const ARROWS: Record<string, [x: number, y: number]> = { '←': [-1, 0], '→': [1, 0], '↑': [0, -1], '↓': [0, 1] };

/** The shortcuts that have something to act on. */
export function shortcuts({ session, view, host }: Context): Shortcut[] {
  const { text, chosen } = view;
  const { surface } = session;
  const { rate } = surface;
  const when = (possible: unknown, keys: string, label: string, run?: Shortcut['run']): Shortcut[] =>
    possible ? [{ keys: keys.split(' '), label, run }] : [];
  const skip = (keys: string, seconds: number): Shortcut[] =>
    when(true, keys, view.language.fill('skip', seconds), (direction) => session.skip(direction * seconds));

  return [
    when(true, '␣ K', `${text.play} / ${text.pause}`, () => session.togglePlay()),
    skip('← →', 5),
    skip('J L', SKIP),
    when(true, 'Home End', text.startOrEnd, (direction) => session.seek(direction < 0 ? 0 : (session.duration ?? 0))),
    when(session.duration, '0–9', text.tenths),
    when(session.chapters[0], 'P N', `${text.previousChapter} / ${text.nextChapter}`, (direction) =>
      session.skipChapter(direction),
    ),
    when(true, '< >', text.speed, (direction) => {
      surface.rate = SPEEDS.filter((speed) => (speed - rate) * direction > 0).at(direction < 0 ? -1 : 0) ?? rate;
    }),
    when(true, '↓ ↑', text.volume, (direction) =>
      setVolume(surface, clamp(Math.round(surface.volume * 100 + direction * 10), 0, 100) / 100),
    ),
    when(true, 'M', text.mute, () => toggleMute(surface)),
    when(view.track, 'C', text.captions, () => view.toggleCaptions()),
    when(true, 'F', host.opensAlone ? text.openAlone : text.fullscreen, () => host.toggleFullscreen()),
    when(view.zoom.isOpen, '- +', `${text.zoomOut} / ${text.zoomIn}`, (direction) => view.zoom.step(direction)),
    when(true, '?', text.shortcuts, () => (chosen.popup = chosen.popup === 'keys' ? undefined : 'keys')),
  ].flat();
}

/** Acts on a key that was pressed inside the player. One that the player has a use for goes no further. */
export function onKey(event: KeyboardEvent, context: Context): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = keyName(event);
  const target = event.composedPath()[0] as Element;
  if (isSlotted(event.target as Node, event.currentTarget as Node) && isForPage(key, target)) return;
  if (event.defaultPrevented || isForControl(key, target, context)) return event.stopPropagation();

  const action = actionFor(key, target, context) ?? digitAction(digitOf(event), target, context);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

/** In a slot, a button or a link leaves the player its shortcuts. Anything else may have a use for every key. */
const isForPage = (key: string, target: Element): boolean =>
  !target.matches('button, a') || key === '␣' || key === 'Enter';

/** Whether the control that has the focus does something of its own with the key. */
function isForControl(key: string, target: Element, { view }: Context): boolean {
  // Whoever has clicked a button does not mean to press it again with Space.
  if (key === '␣') return target.matches('button, select, summary') && view.attention.focusBy !== 'pointer';
  if (key === 'Enter') return target.matches('button, select, summary, a');
  return (key in ARROWS || key === 'Home' || key === 'End') && target.matches('select, input, .popup, .popup *');
}

function actionFor(key: string, target: Element, context: Context): (() => unknown) | undefined {
  const { chosen, zoom } = context.view;
  if (key === 'Escape') {
    if (chosen.popup) return () => (chosen.popup = undefined);
    if (zoom.isOpen) return () => zoom.close();
    return chosen.fullscreen ? () => context.host.toggleFullscreen() : undefined;
  }
  const isOnSeekBar = target.matches('.seek');
  const arrow = ARROWS[key];
  if (arrow && zoom.isOpen && !isOnSeekBar) return () => zoom.look(...arrow);

  if (isOnSeekBar && (key === 'PageUp' || key === 'PageDown')) {
    const { session } = context;
    return () => session.skip((key === 'PageUp' ? 1 : -1) * pageStep(session.duration));
  }

  // A slider goes up and down as it goes right and left.
  const meant = isOnSeekBar ? key.replace('↑', '→').replace('↓', '←') : key;
  const shortcut = shortcuts(context).find(({ keys }) => keys.includes(meant));
  return shortcut && (() => shortcut.run?.(shortcut.keys[1] === meant ? 1 : -1));
}

/** A digit goes to that tenth of the lecture. In a menu it may be meant for a choice, such as 720p. */
function digitAction(digit: number | undefined, target: Element, { session }: Context): (() => unknown) | undefined {
  const { duration } = session;
  if (digit === undefined || !duration || target.matches('select, .popup, .popup *')) return undefined;
  return () => session.seek((duration * digit) / 10);
}
