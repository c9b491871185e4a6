import { formatTime, linkTime } from '../../../format/timecode.js';
import type { Wording } from '../../../format/wording.js';
import type { Lecture } from '../../export/write-lecture.js';
import { EMBED_PAGE, embedCode } from '../embed-code.js';
import { titleOf } from '../contents.js';
import { markup, Markup } from '../markup.js';

/**
 * Puts in the chosen start, and the address at which the page really is, which no one knew if it was written without a
 * base URL. The start is the one that "Copy link to this moment" gives. The two functions of `format` are copied into
 * the page as text, so they must use nothing outside themselves.
 */
const SCRIPT = new Markup(`<script>
{
  const formatTime = ${formatTime.toString()};
  const linkTime = ${linkTime.toString()};
  const player = document.querySelector('metacast-player');
  const code = document.querySelector('#embed-code');
  const start = document.querySelector('#embed-start');
  const button = document.querySelector('#embed-copy');
  const result = button.nextElementSibling;
  const words = document.currentScript.parentElement.dataset;

  const update = () => {
    // New text would undo the selection of someone who is about to copy it.
    if (document.activeElement === code) return;
    const { currentTime = 0, currentChapter, currentSlide } = player;
    const time = Math.max(Math.floor(currentTime), linkTime(currentChapter?.start ?? 0), linkTime(currentSlide?.start ?? 0));
    const hash = start.checked ? '#t=' + time : '';
    start.nextElementSibling.textContent = words.startAt.replace('{0}', formatTime(time));
    code.value = code.defaultValue.replace(/src="(.*?)"/, (_, src) => 'src="' + new URL(src, location.href) + hash + '"');
  };
  for (const type of ['loadedmetadata', 'seeking', 'timeupdate']) player.addEventListener(type, update);
  start.addEventListener('change', () => {
    result.value = '';
    update();
  });
  code.addEventListener('blur', update);
  code.addEventListener('focus', () => code.select());
  button.addEventListener('click', async () => {
    const copied = await navigator.clipboard.writeText(code.value).then(() => true, () => false);
    result.value = copied ? words.copied : words.copyByHand;
    if (!copied) code.focus();
  });

  update();
  start.parentElement.hidden = false;
  button.hidden = !navigator.clipboard;
  if (location.protocol === 'file:') code.labels[0].textContent = words.fromDisk;
}
</script>`);

/** Offers the lecture's embed code, on a page below its player. `url` is that of its folder, or empty. */
export function embedOffer(lecture: Lecture, { words }: Wording, url = ''): Markup {
  return markup`<details data-start-at="${words.startAt}" data-copied="${words.copied}" data-copy-by-hand="${words.copyByHand}" data-from-disk="${words.embedFromDisk}">
<summary>${words.embed}</summary>
<label for="embed-code">${words.embedHint}</label>
<textarea id="embed-code" rows="12" dir="ltr" readonly>${embedCode(lecture, { src: url + EMBED_PAGE, title: titleOf(lecture) }).source}</textarea>
<label class="choice" hidden><input id="embed-start" type="checkbox"><span></span></label>
<button id="embed-copy" type="button" hidden>${words.copy}</button><output></output>
${SCRIPT}
</details>`;
}
