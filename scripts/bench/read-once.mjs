// Reads the document on standard input, and prints what that cost. A process's peak memory can be measured only once.
import { buffer } from 'node:stream/consumers';
import { parseMetaCast } from '../../dist/lib/format/index.js';

const bytes = await buffer(process.stdin);
const began = performance.now();
let refused = false;
try {
  parseMetaCast(bytes);
} catch (error) {
  if (error.code !== 'too-large') throw error;
  refused = true;
}
console.log(
  JSON.stringify({ time: performance.now() - began, memory: process.resourceUsage().maxRSS * 1024, refused }),
);
