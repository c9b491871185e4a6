// What the editor listens to while it is on a page.
import { effect, untracked } from '@preact/signals-core';
import { listen } from '../common/scope.js';
import { areSameLines } from './document/same-lines.js';
import { filesOfDrop } from './files/dropped.js';
import { takeFiles } from './jobs/deck.js';
import type { Jobs } from './jobs/jobs.js';
import { onKey } from './keys.js';
import { keepInView } from './panels/keep-in-view.js';
import type { Workspace } from './workspace.js';

/** Milliseconds between two looks at the player's warnings. */
const WARNINGS_INTERVAL = 1000;

export function watchSurroundings(element: HTMLElement, jobs: Jobs, signal: AbortSignal): void {
  const { workspace } = jobs;
  const { project, problems, preview } = workspace;
  takeKeys(element, workspace, signal);
  takeDrops(element, jobs, signal);
  askBeforeLeaving(workspace, signal);
  project.attend(signal);
  listen(window, 'focus', () => void project.refresh(), signal);
  listen(window, 'focus', () => void jobs.look(), signal);
  listen(window, 'pagehide', () => workspace.finishTyping(), signal);
  listen(preview.player, 'error loadedmetadata', () => problems.askPlayer(), signal);
  const timer = setInterval(() => problems.askPlayer(), WARNINGS_INTERVAL);
  const stops = [readSound(workspace), ...keepInView(workspace), () => clearInterval(timer)];
  listen(signal, 'abort', () => {
    for (const stop of stops) stop();
    void workspace.waveform.load();
  });
}

/** A draft is not enough: whoever leaves may think that the file has the cuts, and publish it without them. */
function askBeforeLeaving(workspace: Workspace, signal: AbortSignal): void {
  const { document: edited } = workspace;
  let lastSubmit: Event | undefined;
  // A form that is sent with the document in one of its fields is how that page saves.
  const isBeingSent = (): boolean => {
    const form = lastSubmit?.defaultPrevented ? undefined : (lastSubmit?.target as HTMLFormElement | undefined);
    const fields = [...(form?.elements ?? [])] as HTMLInputElement[];
    return fields.some(({ value = '' }) => areSameLines(value, edited.text));
  };
  const onLeave = (event: Event): void => {
    workspace.finishTyping();
    // A form takes only the document, and not the captions that were corrected.
    if (edited.corrections.length || (edited.isDirty && !isBeingSent())) event.preventDefault();
    lastSubmit = undefined;
  };
  listen(window, 'submit', (event) => (lastSubmit = event), signal, true);
  listen(window, 'beforeunload', onLeave, signal);
}

/** Keys act in the editor, and in the page's first editor while nothing has the focus. */
function takeKeys(element: HTMLElement, workspace: Workspace, signal: AbortSignal): void {
  const { chosen } = workspace;
  const root = element.shadowRoot!;
  const isForFirst = ({ target }: Event): boolean =>
    target === document.body && document.querySelector(element.localName) === element;
  // Escape has put a field's text back by now, and leaving takes the text. Both lead to where the keys work again.
  const leaveField = (event: Event): void => {
    const { key, isComposing } = event as KeyboardEvent;
    const target = event.target as Element;
    const isInLine = target.matches('input:not([type], .cm-textfield)');
    const leaves = key === 'Enter' ? isInLine : key === 'Escape' && (isInLine || target.matches('textarea'));
    if (leaves && !isComposing) element.focus();
  };
  listen(element, 'keydown', (event) => onKey(event as KeyboardEvent, workspace), signal, true);
  listen(document, 'keydown', (event) => isForFirst(event) && onKey(event as KeyboardEvent, workspace), signal);
  listen(root, 'keydown', leaveField, signal);
  listen(root, 'pointerdown', () => (chosen.focusBy = 'pointer'), signal, true);
  listen(root, 'input', ({ target }) => (chosen.isTyping = (target as Element).matches('input, textarea')), signal);
  listen(root, 'change focusout', () => (chosen.isTyping = false), signal);
}

/**
 * Files are dropped on the drop zone, which covers the editor from the moment that they come over it. A drop on the
 * player would be lost whenever a picture there changed under the pointer.
 */
function takeDrops(element: HTMLElement, jobs: Jobs, signal: AbortSignal): void {
  const { workspace } = jobs;
  const { chosen } = workspace;
  const root = element.shadowRoot!;
  const onDrag = (event: DragEvent): void => {
    const { type, target, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    // The browser would leave the page to show the file, and CodeMirror would put its text in.
    event.preventDefault();
    event.stopPropagation();
    if (type === 'dragleave' && !(target as Element).matches('.drop-zone')) return;
    chosen.isDropping = type === 'dragenter' || type === 'dragover';
    if (type !== 'drop') return;
    workspace.finishTyping();
    void filesOfDrop(dataTransfer).then((files) => takeFiles(jobs, files));
  };
  listen(root, 'dragenter dragover dragleave drop', onDrag as EventListener, signal, true);
  // A drag may leave before it has been over the zone. While one lasts, the pointer has no events.
  listen(root, 'pointermove', () => (chosen.isDropping = false), signal);
}

const readSound = ({ media, project, waveform }: Workspace): (() => void) =>
  effect(() => {
    const [{ recording }, { savesToServer }] = [media, project];
    untracked(() => void waveform.load(recording, savesToServer));
  });
