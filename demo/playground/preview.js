// Plays the editor's document, and reports what the reader and the player make of it.
import { safeUrl } from '../../dist/lib/format/addresses.js';
import { MetaCastError, parseMetaCast, serializeMetaCast } from '../../dist/lib/format/index.js';
import { planProgramme } from '../../dist/lib/format/timeline/programme.js';
import { ON_DISK } from './disk.js';
import { clearEdit, showEdit } from './edit-bar.js';
import { showProblems } from './editor.js';
import { localise, NO_IMAGE } from './localise.js';

/** These belong to a published page. A draft must not leave saved positions behind, and `localise` has done the videos. */
const NOT_PREVIEWED = ['resume', 'loading', 'media-base', 'slide-base'];
/** The player reads a copy of the document, so of its warnings only those about files and attributes are news. */
const PLAYERS_OWN = /-failed$|^no-range$|^bad-attribute$/;

const player = document.querySelector('metacast-player');
let playing;
let report;
let reported = 0;

for (const type of ['loadedmetadata', 'error']) player.addEventListener(type, () => report?.());
// Warnings have no event of their own.
setInterval(() => player.warnings.length !== reported && report?.(), 500);

player.addEventListener('loadedmetadata', () => (player.style.minHeight = ''));

function videoFacts({ videos }) {
  if (!player.duration) return {};
  const { edited } = videos.find(({ publishIds }) => publishIds[0].id === player.currentSrc);
  return { edited, length: player.shadowRoot.querySelector('[part~=video] video').duration || undefined };
}

function describe(cast, local, disk) {
  reported = player.warnings.length;
  const facts = videoFacts(local.cast);
  const programme = player.error?.code === 'empty-edit' ? undefined : planProgramme(cast, facts);
  const named = (problem) => ({ ...problem, message: disk.named(problem.message) });
  const own = player.warnings.filter(({ code, message }) => PLAYERS_OWN.test(code) && !message.includes(NO_IMAGE));
  const error = local.cast.videos.length
    ? player.error && named(player.error)
    : { code: 'no-playable-video', message: 'There is no video to play.' };
  showProblems(error, [...cast.warnings, ...(programme?.warnings ?? []), ...local.warnings, ...own.map(named)]);
  if (programme) showEdit(programme, facts.edited ? undefined : facts.length);
  else clearEdit();
}

/** Loads the document unless it is the one that plays, and stays at the same place if asked to. */
function play(xml, stay) {
  if (xml === playing) return;
  playing = xml;
  const { currentTime, paused, ended, src } = player;
  // A loading player has no chapters yet, and the form under it would jump at each change.
  player.style.minHeight = stay ? `${player.offsetHeight}px` : '';
  player.src = URL.createObjectURL(new Blob([xml]));
  URL.revokeObjectURL(src);
  if (!stay) return;
  if (currentTime && !ended) player.currentTime = currentTime;
  if (!paused) player.play().catch(() => {});
}

/** While the text is broken, as it is in mid-typing, the last whole document stays in the player. */
export function preview({ source, base, disk, attributes, stay }) {
  const folder = (name) => (attributes[name] && safeUrl(attributes[name].replace(/\/?$/, '/'), location.href)) || base;
  const bases = { videos: folder('media-base'), slides: folder('slide-base'), files: base };
  const shown = Object.entries(attributes).filter(([name]) => !NOT_PREVIEWED.includes(name));
  for (const [name, value] of [...shown, ['slide-base', bases.slides === ON_DISK ? null : bases.slides]]) {
    if (value === null) player.removeAttribute(name);
    else player.setAttribute(name, value);
  }

  try {
    const cast = parseMetaCast(source);
    const local = localise(cast, disk, bases, attributes.type ?? undefined);
    const xml = serializeMetaCast(local.cast);
    // The version decides where images are looked for first.
    play(cast.imagesFolderFirst ? xml.replace('version="2.0"', 'version="2.6"') : xml, stay);
    report = () => describe(cast, local, disk);
    report();
  } catch (error) {
    if (!(error instanceof MetaCastError)) throw error;
    report = undefined;
    showProblems(error, []);
    clearEdit();
    if (stay) return;
    player.removeAttribute('src');
    playing = undefined;
  }
}
