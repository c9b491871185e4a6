import { controlsStyles } from './controls/controls.styles.js';
import { menuStyles } from './menu/menu.styles.js';
import { infoStyles } from './panel/info.styles.js';
import { panelStyles } from './panel/panel.styles.js';
import { playerStyles } from './player.styles.js';
import { errorPanelStyles } from './stage/error-panel.styles.js';
import { stageStyles } from './stage/stage.styles.js';

export const styles = [
  playerStyles,
  infoStyles,
  errorPanelStyles,
  stageStyles,
  controlsStyles,
  menuStyles,
  panelStyles,
];
