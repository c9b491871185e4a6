// The simulated talks. `pages` is the range that a talk goes through. The command's thresholds were chosen with the `tuning`
// ones in view, and the `heldOut` ones have other pages, decks, seeds and settings.
const PILLARS = { x: 160, y: 0, width: 960, height: 720 };
const crf = (value) => ['-preset', 'superfast', '-crf', value, '-g', 60];

export const SCREEN = {
  tuning: {
    'tutorial, 4:3 in 16:9, webcam': {
      deck: 'tutorial',
      pages: [1, 24],
      box: PILLARS,
      webcam: [1, 1],
      encoding: crf(30),
    },
    'Beamer lecture in a window': {
      deck: 'beamer-lecture',
      pages: [1, 24],
      window: true,
      box: { x: 330, y: 90, width: 768, height: 576 },
      encoding: crf(26),
    },
    'dark, fades, webcam': { deck: 'dark', pages: [1, 24], webcam: [1, 0], fades: 0.6, encoding: crf(33) },
    'photographic, fades': { deck: 'photographic', pages: [1, 18], fades: 0.5, encoding: crf(30) },
  },
  heldOut: {
    'tutorial in a window, webcam': {
      deck: 'tutorial',
      pages: [40, 72],
      window: true,
      box: { x: 96, y: 70, width: 820, height: 615 },
      webcam: [1, 0],
      encoding: crf(31),
    },
    'Japanese tutorial, variable rate': {
      deck: 'tutorial-ja',
      pages: [10, 40],
      box: PILLARS,
      still: true,
      encoding: crf(24),
    },
    'Beamer talk with overlays, webcam': {
      deck: 'beamer-talk',
      pages: [1, 31],
      box: PILLARS,
      webcam: [0, 1],
      encoding: crf(28),
    },
    'dimmed overlays, 360p, heavy compression': {
      deck: 'dimmed',
      pages: [1, 30],
      width: 640,
      height: 360,
      fades: 0.3,
      encoding: crf(36),
    },
    'dark in a window': {
      deck: 'dark',
      pages: [10, 36],
      window: true,
      box: { x: 200, y: 110, width: 960, height: 540 },
      encoding: crf(29),
    },
    'photographic, webcam': { deck: 'photographic', pages: [1, 21], webcam: [0, 0], fades: 0.5, encoding: crf(32) },
  },
};

const quad = (...shares) => [0, 2, 4, 6].map((at) => shares.slice(at, at + 2));
const filmed = (deck, pages, options, more) => ({ deck, pages, filmed: options, encoding: crf(28), ...more });

/** The picture cuts to the speaker after `cuts` of the showings. */
export const IN_TURN = {
  tuning: {
    'tutorial and speaker': { deck: 'tutorial', pages: [1, 14], box: PILLARS, cuts: 0.6, encoding: crf(28) },
    'Beamer talk and speaker': { deck: 'beamer-talk', pages: [4, 22], box: PILLARS, cuts: 0.7, encoding: crf(31) },
    'photographic and speaker, webcam': { deck: 'photographic', pages: [1, 12], cuts: 0.5, webcam: [1, 0], fades: 0.3 },
  },
  heldOut: {
    'Beamer lecture and speaker': {
      deck: 'beamer-lecture',
      pages: [5, 20],
      box: PILLARS,
      cuts: 0.7,
      encoding: crf(32),
    },
    'dark and speaker, fades': { deck: 'dark', pages: [5, 20], cuts: 0.5, fades: 0.5, webcam: [1, 1] },
    'photographic and speaker': { deck: 'photographic', pages: [6, 20], cuts: 0.6, encoding: crf(30) },
  },
};

/** A camera sees the screen at an angle, and a person walks before it. */
export const FILMED = {
  tuning: {
    'tutorial from the left': filmed('tutorial', [1, 20], {
      corners: quad(0.24, 0.06, 0.76, 0.15, 0.77, 0.72, 0.23, 0.8),
      lens: 0.005,
    }),
    'Beamer lecture from below, pale': filmed('beamer-lecture', [1, 18], {
      corners: quad(0.33, 0.1, 0.74, 0.08, 0.79, 0.66, 0.3, 0.67),
      light: [160, 230],
      wall: 1,
    }),
    'dimmed overlays, 360p, pale': filmed(
      'dimmed',
      [1, 22],
      { corners: quad(0.17, 0.12, 0.83, 0.06, 0.86, 0.78, 0.15, 0.72), light: [150, 225] },
      { width: 640, height: 360, encoding: crf(30) },
    ),
    'dark from the right': filmed('dark', [1, 20], {
      corners: quad(0.2, 0.18, 0.84, 0.07, 0.85, 0.76, 0.19, 0.68),
      light: [90, 220],
      wall: 0.5,
    }),
  },
  heldOut: {
    'tutorial from the right, bent': filmed('tutorial', [40, 62], {
      corners: quad(0.3, 0.17, 0.8, 0.04, 0.82, 0.84, 0.29, 0.73),
      light: [140, 240],
      lens: 0.012,
      walks: [0.15, 0.9],
    }),
    'Japanese tutorial, small and tilted': filmed('tutorial-ja', [10, 30], {
      corners: quad(0.4, 0.08, 0.76, 0.13, 0.74, 0.6, 0.38, 0.58),
      wall: 0.9,
      tall: 0.6,
    }),
    'Beamer talk with overlays, light clothes': filmed('beamer-talk', [1, 24], {
      corners: quad(0.18, 0.05, 0.7, 0.12, 0.72, 0.74, 0.16, 0.83),
      light: [110, 250],
      clothes: 170,
      tall: 0.75,
    }),
    'dark, 480p': filmed(
      'dark',
      [20, 40],
      { corners: quad(0.26, 0.05, 0.86, 0.12, 0.85, 0.7, 0.25, 0.74), light: [70, 210] },
      { width: 854, height: 480 },
    ),
    'photographic, fades': filmed(
      'photographic',
      [1, 18],
      { corners: quad(0.22, 0.08, 0.8, 0.16, 0.81, 0.66, 0.21, 0.72), light: [80, 230], wall: 0.45 },
      { fades: 0.4 },
    ),
  },
};
