// The drop-in's entry. It exports nothing, so the script adds no global to the page.
import '../index.js';
