export { NOTES_PAGE, notesPage } from './notes-page.js';
export { transcriptFiles, transcriptsOf, type Transcript, type TranscriptFile } from './transcript.js';
