import '../index.js';
import { MetaCastEditor } from './metacast-editor.js';

export { MetaCastEditor };

// A server that renders pages imports this too, and a page may load the script twice.
if (typeof document !== 'undefined' && !customElements.get('metacast-editor')) {
  customElements.define('metacast-editor', MetaCastEditor);
}
