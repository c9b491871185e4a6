// The entry of dist/metacast-editor.js. It exports nothing, so the script adds no global to the page.
import './index.js';
