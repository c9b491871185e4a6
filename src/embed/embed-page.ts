// What each `embed.html` runs.
import { receivePlayerJs } from './player-js/receiver.js';

void receivePlayerJs(document.querySelector('metacast-player')!);
