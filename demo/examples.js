// The demo's examples. The address of a page names one, as in `?example=dual`.

export const EXAMPLES = {
  webinar: { src: 'talk/webinar.xml' },
  dual: { src: 'talk/dual.xml' },
  chaptered: { src: 'talk/chaptered.xml', captions: 'talk/subtitles/english.vtt' },
  video: { src: 'talk/webinar.xml', type: 'video' },
  hls: { src: 'talk/hls.xml', chunk: 'hls' },
  uncut: { src: 'talk/video.xml' },
};
