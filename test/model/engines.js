// How each engine's video element behaves, and what its browser says of itself. The product's own beliefs about them
// are in src/playback/engines/. Safari's and the iPhone's ways are read from WebKit's source, and the rest were seen.

const APPLE = 'Apple Computer, Inc.';
export const NAVIGATORS = {
  chromium: { vendor: 'Google Inc.', userAgent: 'Mozilla/5.0 (X11; Linux x86_64) Chrome/156.0', maxTouchPoints: 0 },
  firefox: { vendor: '', userAgent: 'Mozilla/5.0 (X11; Linux x86_64) Firefox/153.0', maxTouchPoints: 0, isGecko: true },
  mac: {
    vendor: APPLE,
    userAgent: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Safari/605.1.15',
    maxTouchPoints: 0,
  },
  iPad: {
    vendor: APPLE,
    userAgent: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Safari/605.1.15',
    maxTouchPoints: 5,
  },
  iPhone: {
    vendor: APPLE,
    userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_1 like Mac OS X) Safari/604.1',
    maxTouchPoints: 5,
  },
  gtk: { vendor: APPLE, userAgent: 'Mozilla/5.0 (X11; Linux x86_64) Safari/605.1.15', maxTouchPoints: 0 },
  other: { vendor: '', userAgent: 'Mozilla/5.0 (X11; Linux x86_64) Ladybird/1.0', maxTouchPoints: 0 },
};

// Each is given `{ frame, clock, sought, isFed }`: when the frame truly began, the video's clock, the target if this is
// the first frame after a seek, and whether the video plays through Media Source.
const right = ({ frame }) => frame;
const zero = () => 0;
const echo = ({ frame, sought }) => sought ?? frame;
const zeroWhenFed = ({ frame, isFed }) => (isFed ? 0 : frame);
const withoutEditList = (report) => echo(report) + (report.isFed ? 0 : 0.08);

const CHROMIUM = {
  navigator: NAVIGATORS.chromium,
  mediaSource: 'standard',
  /** What a `VideoFrame` and a frame callback give as a frame's time. An engine may have neither. */
  timestamp: right,
  callbackTime: right,
  /** Whether `readyState` falls during a seek to what is buffered. */
  seekLacksData: true,
  pausesOnError: true,
  /** Seconds of buffer that it wants after a stall under Media Source, until the next seek. */
  wantsAfterStall: 1.5,
};

const FIREFOX = {
  ...CHROMIUM,
  navigator: NAVIGATORS.firefox,
  timestamp: ({ clock }) => Math.floor(clock),
  callbackTime: echo,
  pausesOnError: false,
  wantsAfterStall: undefined,
};

const SAFARI = {
  navigator: NAVIGATORS.mac,
  mediaSource: 'standard',
  timestamp: zero,
  callbackTime: right,
  /** Seconds for which it stands still at a change of speed. */
  rateChangeStop: 0.1,
};

const IPAD = {
  ...SAFARI,
  navigator: NAVIGATORS.iPad,
  ignoresVolume: true,
  loadsOnlyWhenPlayed: true,
  /** The most seconds by which a seek now and then falls short. */
  seekFallsShort: 0.08,
};

export const ENGINES = {
  Chromium: CHROMIUM,
  Firefox: FIREFOX,
  'Firefox before 132': { ...FIREFOX, callbackTime: undefined },
  Safari: SAFARI,
  'Safari before 18.2': { ...SAFARI, callbackTime: zeroWhenFed },
  iPad: IPAD,
  iPhone: { ...IPAD, navigator: NAVIGATORS.iPhone, mediaSource: 'managed', callbackTime: zeroWhenFed },
  'iPhone before 17.1': { ...IPAD, navigator: NAVIGATORS.iPhone, mediaSource: 'none' },
  WebKitGTK: { ...SAFARI, navigator: NAVIGATORS.gtk, timestamp: withoutEditList, callbackTime: withoutEditList },
  'an unknown engine': { navigator: NAVIGATORS.other, mediaSource: 'standard', ignoresVolume: true },
  // The player trusts this one, so only its checks against the clock protect it.
  'a Chromium that reports as Safari does': { ...CHROMIUM, timestamp: zero, callbackTime: zeroWhenFed },
};
