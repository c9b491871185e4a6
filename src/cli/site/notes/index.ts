export { NOTES_PAGE, notesPage } from './notes-page.js';
export { transcriptFiles, transcriptLinks } from './transcript.js';
