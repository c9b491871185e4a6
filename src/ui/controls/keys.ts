import { clamp } from '../../format/timeline/timeline.js';
import { SPEEDS } from './controls.js';
import { setVolume, toggleMute } from './sound.js';
import type { Context } from '../context.js';

interface Shortcut {
  /** As they are shown. Of a pair, the first goes back or down and the second forward or up. */
  keys: string[];
  label: string;
  run(direction: 1 | -1): unknown;
}

const KEY_NAMES: Record<string, string> = { ' ': '␣', ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓' };

/** The shortcuts that have something to act on. */
export function shortcuts({ session, view, host }: Context): Shortcut[] {
  const { text, chosen } = view;
  const { surface } = session;
  const { rate } = surface;
  const when = (possible: unknown, keys: string, label: string, run: Shortcut['run']): Shortcut[] =>
    possible ? [{ keys: keys.split(' '), label, run }] : [];
  const skip = (keys: string, seconds: number): Shortcut[] =>
    when(true, keys, view.language.fill('skip', seconds), (direction) => session.skip(direction * seconds));

  return [
    when(true, '␣ K', `${text.play} / ${text.pause}`, () => session.togglePlay()),
    skip('← →', 5),
    skip('J L', 10),
    when(true, 'Home End', text.startOrEnd, (direction) => session.seek(direction < 0 ? 0 : (session.duration ?? 0))),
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
    when(true, 'F', text.fullscreen, () => host.toggleFullscreen()),
    when(true, '?', text.shortcuts, () => (chosen.popup = chosen.popup === 'keys' ? undefined : 'keys')),
  ].flat();
}

/** Acts on a key that was pressed inside the player, unless the control under it has its own use for it. */
export function onKey(event: KeyboardEvent, context: Context): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const { chosen } = context.view;
  const target = event.composedPath()[0] as Element;
  let key = KEY_NAMES[event.key] ?? event.key;
  // On a keyboard of another script, letters go by their place.
  if (/^\p{L}$/u.test(key)) key = /[a-z]/i.test(key) ? key.toUpperCase() : event.code.slice(3);

  if (key === 'Escape') {
    if (chosen.popup) chosen.popup = undefined;
    else if (chosen.zoomed) chosen.zoomed = false;
    else if (chosen.fullscreen) context.host.toggleFullscreen();
    else return;
    return event.preventDefault();
  }
  if (key === '␣' && target.matches('button, select')) return;
  if (/[←→↑↓]|Home|End/.test(key) && target.matches('select, input, .sheet, .popup, .popup *')) return;
  // A slider goes up and down as it goes right and left.
  if (target.matches('.seek')) key = key.replace('↑', '→').replace('↓', '←');

  const shortcut = shortcuts(context).find(({ keys }) => keys.includes(key));
  if (!shortcut) return;
  event.preventDefault();
  shortcut.run(shortcut.keys[1] === key ? 1 : -1);
}
