// The pages and the instructions in dist/player.zip.

const SCRIPT = '<script src="metacast-player.js" defer></script>';
const TWO_LINES = `${SCRIPT}\n<metacast-player src="lecture.xml"></metacast-player>`;

const README = `This folder holds metacast-player and a small lecture. Open index.html to see it play.

To make the lecture your own:

1. Put your video (an MP4 with H.264 and AAC) and your slides (images) in this folder.
2. Name them in lecture.xml. Each <item> begins a chapter, and its timecode is a time in your
   video. With hidden="1" it only changes the slide. Playback runs from edit-point="start" to
   edit-point="stop". The rest is skipped, but anyone can still download the whole video.
3. Upload the folder to a web server, and open index.html there. The server must answer Range
   requests, as nginx, Apache and object stores do.

These two lines put the lecture on any other page in this folder:

${TWO_LINES}

On another site, give an iframe the address of metacast-player.html?src=lecture.xml in this folder.

A page that is opened from disk cannot read lecture.xml. In that case index.html goes on to
from-disk.html, which holds its own copy of the document. You need not upload that page or this text.

The files named metacast-player* are the player. Keep them together, and replace only those
when you upgrade.
`;

const page = (body) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Lecture</title>
<link rel="icon" href="data:,">
<style>
  html { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; }
  body { max-width: 76rem; margin: 0 auto; padding: 1rem; }
</style>

${body}
</html>
`;

const served = `${TWO_LINES}

<!-- A page that is opened from disk cannot read lecture.xml. A page on a server does not need this script. -->
<script>if (location.protocol === 'file:') location.replace('from-disk.html');</script>`;

const fromDisk = (xml) => `${SCRIPT}
<metacast-player>
<script type="application/metacast+xml">
${xml}</script>
</metacast-player>

<p>
  A page that is opened from disk cannot read <code>lecture.xml</code>, so this one, <code>from-disk.html</code>, holds
  its own copy. Your changes to <code>lecture.xml</code> show once the folder is on a web server.
  <a href="README.txt">README.txt</a> says how to make the lecture your own.
</p>`;

/** The files that present this document, by their names. */
export const pagesAround = (xml) => ({
  'README.txt': README,
  'index.html': page(served),
  'from-disk.html': page(fromDisk(xml)),
});
