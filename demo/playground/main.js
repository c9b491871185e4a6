// The playground's entry, which Rollup bundles with the reader into dist/demo/playground.js.
import { decodeText } from '../../dist/lib/format/read/decode.js';
import { MAX_BYTES } from '../../dist/lib/format/read/limits.js';
import { DOCUMENT_NAME, isMeantAsDocument, SCRIPT_NAME } from '../../dist/lib/format/read/recognise.js';
import { Disk, droppedFiles, ON_DISK } from './disk.js';
import { numberLines } from './editor.js';
import { chosenAttributes, showEmbedCode } from './embed.js';
import { preview } from './preview.js';

const EXAMPLE_FOLDER = new URL('talk/', location.href).href;
/** Milliseconds without typing after which the player gets the document. */
const PAUSE = 400;

const text = document.querySelector('#text');
const disk = new Disk();
let name = '';
let base = EXAMPLE_FOLDER;
/** The file as it was saved, until it is edited: its encoding may be worth a warning. */
let bytes;
let typing;

function refresh(stay = true) {
  clearTimeout(typing);
  preview({ source: bytes ?? text.value, base, disk, attributes: chosenAttributes(), stay });
  showEmbedCode(name);
}

async function openDocument(path, blob) {
  bytes = new Uint8Array(await blob.slice(0, MAX_BYTES + 1).arrayBuffer());
  text.value = decodeText(bytes);
  text.scrollTo(0, 0);
  document.querySelector('#name').textContent = name = path.split('/').pop();
  refresh(false);
}

/** A lecture's folder may hold other XML and scripts. A file that comes alone is taken, so that it gets its error. */
async function findDocument(files) {
  const named = files.filter(([path]) => DOCUMENT_NAME.test(path));
  const rank = ([path]) => path.split('/').length * 2 + Number(SCRIPT_NAME.test(path));
  for (const entry of named.sort((a, b) => rank(a) - rank(b))) {
    const content = decodeText(new Uint8Array(await entry[1].slice(0, MAX_BYTES).arrayBuffer()));
    if (isMeantAsDocument(entry[0], content)) return entry;
  }
  return files.length === 1 ? named[0] : undefined;
}

/** Files may come in any order and in several goes. A document that comes with others begins a new lecture. */
async function openFiles(files) {
  const found = await findDocument(files);
  if (found && files.length > 1) disk.clear();
  disk.add(files);
  if (!found) return refresh();
  base = ON_DISK;
  await openDocument(...found);
}

text.addEventListener('input', () => {
  bytes = undefined;
  numberLines();
  clearTimeout(typing);
  typing = setTimeout(refresh, PAUSE);
});
document.querySelector('#attributes').addEventListener('change', () => refresh());

for (const input of document.querySelectorAll('[type=file]')) {
  input.addEventListener('change', async () => {
    await openFiles([...input.files].map((file) => [file.webkitRelativePath || file.name, file]));
    // Or the same file could not be opened again after a change on disk.
    input.value = '';
  });
}

for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, async (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dropping', type === 'dragover');
    if (type === 'drop') await openFiles(await droppedFiles(event.dataTransfer));
  });
}

document.querySelector('#save').addEventListener('click', () => {
  // The browser saves UTF-8, whatever the file was in.
  const edited = text.value.replace(/^(\s*<\?xml[^>]*encoding\s*=\s*["'])[^"']*/, '$1utf-8');
  const href = URL.createObjectURL(new Blob([bytes ?? edited]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
});

const example = await fetch(`${EXAMPLE_FOLDER}webinar.xml`);
await openDocument('lecture.xml', await example.blob());
