import { playerStyles } from './player.styles.js';
import { stageStyles } from './stage/stage.styles.js';
import { controlsStyles } from './controls/controls.styles.js';
import { panelStyles } from './panel/panel.styles.js';

export const styles = [playerStyles, stageStyles, controlsStyles, panelStyles];
