import { controlsStyles } from './controls/controls.styles.js';
import { seekBarStyles } from './controls/seek-bar.styles.js';
import { fillStyles } from './fill.styles.js';
import { frameStyles } from './frame.styles.js';
import { menuStyles } from './menu/menu.styles.js';
import { infoStyles } from './panel/info.styles.js';
import { panelStyles } from './panel/panel.styles.js';
import { playerStyles } from './player.styles.js';
import { slotStyles } from './slots.styles.js';
import { captionsStyles } from './stage/captions.styles.js';
import { cardStyles } from './stage/card.styles.js';
import { errorPanelStyles } from './stage/error-panel.styles.js';
import { signsStyles } from './stage/signs.styles.js';
import { slideStyles } from './stage/slide.styles.js';
import { stageStyles } from './stage/stage.styles.js';
import { tallStageStyles } from './stage/tall-stage.styles.js';
import { stickyStageStyles } from './sticky-stage.styles.js';

export const styles = [
  playerStyles,
  infoStyles,
  errorPanelStyles,
  stageStyles,
  slideStyles,
  cardStyles,
  captionsStyles,
  signsStyles,
  tallStageStyles,
  controlsStyles,
  seekBarStyles,
  menuStyles,
  panelStyles,
  slotStyles,
  frameStyles,
  stickyStageStyles,
  fillStyles,
];
