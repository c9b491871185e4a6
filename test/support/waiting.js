/** Resolves with the next such event. A player's error ends the wait, unless that is what is waited for. */
export const once = (target, type) =>
  new Promise((resolve, reject) => {
    target.addEventListener(type, resolve, { once: true });
    if (type !== 'error')
      target.addEventListener('error', () => reject(new Error(target.error?.message)), { once: true });
  });

/** Waits for something that has no event of its own, and resolves with it. */
export async function until(condition) {
  const deadline = performance.now() + 28_000;
  for (;;) {
    const answer = await condition();
    if (answer) return answer;
    if (performance.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 15));
  }
}

/** Lets the browser lay out and paint, and report what is in view. */
export async function painted() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}

export async function seekTo(player, time) {
  player.currentTime = time;
  await once(player, 'seeked');
}

export async function playUntil(player, time) {
  await player.play();
  while (player.currentTime < time) await once(player, 'timeupdate');
}

/** The names of these events, as they come. */
export function record(target, types) {
  const events = [];
  for (const type of types.split(' ')) target.addEventListener(type, () => events.push(type));
  return events;
}

/** Milliseconds of a hold-up that a test forgives at most. A longer one may well be the player's own doing. */
const MAX_HOLD_UP = 160;

/**
 * The longest time in milliseconds for which no script could run during `action`, up to `MAX_HOLD_UP`. A player cannot
 * act then, so a bound that adds this is strict on a quiet machine and still true on a busy one.
 */
export async function longestHoldUp(action) {
  const beat = 4;
  let longest = 0;
  let last = performance.now();
  const timer = setInterval(() => {
    const now = performance.now();
    longest = Math.max(longest, now - last - beat);
    last = now;
  }, beat);
  try {
    await action();
  } finally {
    clearInterval(timer);
  }
  return Math.min(longest, MAX_HOLD_UP);
}
