import { listRanges } from '../../common/ranges.js';
import { listen } from '../../common/scope.js';
import { clamp } from '../../format/timeline/timeline.js';
import type { MetaCastPlayer } from '../../index.js';

/** A host often passes on the text of an input. */
function asNumber(value: unknown): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  if (typeof number === 'number' && Number.isFinite(number)) return number;
  throw new TypeError(`${JSON.stringify(value)} is not a number.`);
}

/** Resolves when the duration is known, or the lecture has failed. */
export async function untilMetadata(player: MetaCastPlayer): Promise<void> {
  if (player.error || player.duration > 0) return;
  await new Promise((resolve) => listen(player, 'loadedmetadata error', resolve));
}

/** A host asks only once, so an answer that depends on the metadata waits for that. */
export const gettersOf = (player: MetaCastPlayer): Map<string, () => unknown> =>
  new Map<string, () => unknown>([
    ['getPaused', () => player.paused],
    ['getMuted', () => player.muted],
    ['getVolume', () => Math.round(player.volume * 100)],
    ['getDuration', () => untilMetadata(player).then(() => player.duration)],
    ['getCurrentTime', () => player.currentTime],
    ['getLoop', () => player.loop],
    ['getWatched', () => untilMetadata(player).then(() => player.watched)],
    // Packages that `scorm` has written depend on this one.
    ['getPlayed', () => listRanges(player.played)],
  ]);

/** These send no answer. Each may throw or reject. */
export const commandsOf = (player: MetaCastPlayer): Map<string, (value: unknown) => unknown> =>
  new Map<string, (value: unknown) => unknown>([
    ['play', () => player.play()],
    ['pause', () => player.pause()],
    ['mute', () => (player.muted = true)],
    ['unmute', () => (player.muted = false)],
    ['setVolume', (value) => (player.volume = clamp(asNumber(value) / 100, 0, 1))],
    ['setCurrentTime', (value) => (player.currentTime = asNumber(value))],
    ['setLoop', (value) => (player.loop = Boolean(value))],
  ]);
