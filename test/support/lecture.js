// Documents for the tests, in the browser and in Node.

const timecode = (seconds) => new Date(Math.round(seconds * 1000)).toISOString().slice(11, 23);
const element = (name, text) => (text === undefined ? '' : `<${name}>${text}</${name}>`);

/**
 * A document. A video is a file's name or its XML; an item is `[seconds, { title, description, image, edit, hidden }]`.
 * `keep` lists `[from, to]` pairs, which become hidden edit points.
 */
export function lecture({ videos = ['talk.mp4'], items = [], keep = [], head = '<title>Tides</title>' } = {}) {
  const points = keep.flatMap(([from, to]) => [
    [from, { edit: 'start', hidden: true }],
    ...(to === undefined ? [] : [[to, { edit: 'stop' }]]),
  ]);
  const video = (each) =>
    each.startsWith('<') ? each : `<video>${element(/^https?:/.test(each) ? 'url' : 'filename', each)}</video>`;
  const item = ([time, { title, description, image, edit, hidden }]) =>
    `<item${edit ? ` edit-point="${edit}"` : ''}${hidden ? ' hidden="1"' : ''}><timecode>${timecode(time)}</timecode>` +
    `${element('title', title)}${element('description', description)}${element('image', image)}</item>`;
  return `<metacast version="2.0">${head}<videos>${videos.map(video).join('')}</videos>
<chapters>${[...points, ...items].map(item).join('\n')}</chapters></metacast>`;
}

/** 25 s of a trim and a cut together: source 5–15 and 30–45. Slides 8 and 9, and "Sound check" and "Coffee", are cut. */
export const WEBINAR = {
  keep: [
    [5, 15],
    [30, 45],
  ],
  items: [
    [0, { title: 'Sound check', image: '9.png' }],
    [5, { title: 'Moon', description: 'Why twice a day', image: '1.png' }],
    [10, { hidden: true, image: '2.png' }],
    [20, { title: 'Coffee', image: '8.png' }],
    [30, { title: 'Sun', description: 'Marées d’été', image: '3.png' }],
    [40, { title: 'Coast', image: '4.png' }],
  ],
};

/** A camera and a screen capture, which are one file at two addresses. */
export const WITH_CAPTURE = { videos: ['talk.mp4', '<video vga="1"><url>/media/talk.mp4</url></video>'] };
