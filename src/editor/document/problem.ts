import type { Warning } from '../../format/model.js';

export interface Problem extends Warning {
  /** With an error, the lecture does not play. */
  severity: 'error' | 'warning';
}

export const asWarning = (warning: Warning): Problem => ({ ...warning, severity: 'warning' });

export const asError = ({ code, message, line }: Warning): Problem => ({ code, message, line, severity: 'error' });
