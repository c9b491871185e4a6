// The drop-in's entry. It exports nothing, so the script adds no global to the page.

// Only the last import is needed. The others put the bundle in the order of its layers, with the styles near its end.
// Gzip finds repeats only within 32 kB, so code of one kind is smaller when it stands together: by 1.3 kB in all.
import 'lit';
import 'lit/async-directive.js';
import '@preact/signals-core';
import 'fast-xml-parser';
import '../format/read/parse.js';
import '../format/captions/read.js';
import '../playback/session.js';
import '../player/controller.js';
import '../index.js';
