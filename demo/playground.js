// Opens the example that was chosen in the demo, and leads back to it.
import { EXAMPLES } from './examples.js';

const src = EXAMPLES[new URLSearchParams(location.search).get('example')]?.src;
if (src) document.querySelector('metacast-editor').setAttribute('src', src);
document.querySelector('#back').search = location.search;
