// Each expected error proves that a type is not `any`.
import type { MetaCastChapter, MetaCastOption, MetaCastPlayer, MetaCastPlayerEventMap } from 'metacast-player';
import type { MetaCast } from 'metacast-player/format';

const player = document.createElement('metacast-player');
player satisfies MetaCastPlayer;
player.metacast satisfies MetaCast | null;
player.play() satisfies Promise<void>;
player.strings = { play: 'Start' };
player.qualities satisfies readonly MetaCastOption[];
player.captionTrack = null;

player.addEventListener('chapterchange', function (event) {
  event satisfies MetaCastPlayerEventMap['chapterchange'];
  this.currentChapter satisfies MetaCastChapter | null;
});
player.addEventListener('keydown', (event) => event.key);
// @ts-expect-error The player's `error` is a plain event, unlike that of other elements.
player.addEventListener('error', (event) => event.message);

// @ts-expect-error It is read-only.
player.duration = 1;
// @ts-expect-error There is no such string.
player.strings = { plya: 'Start' };
// @ts-expect-error There is no such code.
if (player.error?.code === 'lost') player.load();
