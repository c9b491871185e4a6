// The bar under the transcript, in which a line's words are corrected.
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Cue } from '../../format/captions/index.js';
import type { Span } from '../../format/folded-text.js';
import { clearMarks } from '../commands.js';
import { nameOf } from '../files/paths.js';
import { button } from '../parts/button.js';
import type { Workspace } from '../workspace.js';
import { replaceThroughout } from './replace.js';

const FIELD = '.correction textarea';
const WORD = /[\p{L}\p{N}\p{M}'’]+/gu;

/** The word of a line that the pointer is on. The list's text cannot be selected, so the browser does not tell. */
export function wordAt({ target, clientX, clientY }: MouseEvent, { text }: Cue): Span | undefined {
  const node = [...(target as Element).childNodes].find((each) => each instanceof Text && each.data.endsWith(text));
  if (!(node instanceof Text)) return undefined;
  const afterSpeaker = node.length - text.length;
  const words = [...text.matchAll(WORD)].map(({ 0: word, index }) => ({ start: index, end: index + word.length }));
  return words.find(({ start, end }) => {
    const range = new Range();
    range.setStart(node, afterSpeaker + start);
    range.setEnd(node, afterSpeaker + end);
    const { left, right, top, bottom } = range.getBoundingClientRect();
    return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
  });
}

/** Opens the field for a line, with the word selected, or else the caret at the end. */
export async function beginCorrecting(workspace: Workspace, index: number, word?: Span): Promise<void> {
  const { transcript } = workspace;
  if (transcript.first !== index || transcript.last !== index) transcript.select(index, false);
  transcript.correcting = index;
  const field = await workspace.whenDrawn(FIELD);
  if (!(field instanceof HTMLTextAreaElement)) return;
  field.focus();
  field.setSelectionRange(word?.start ?? field.textLength, word?.end ?? field.textLength);
}

export function correctionBar(workspace: Workspace): TemplateResult {
  const { transcript } = workspace;
  const { correcting } = transcript;
  if (correcting !== undefined) return html`${keyed(transcript.lines[correcting], field(workspace, correcting))}`;
  const correct = (): unknown => beginCorrecting(workspace, transcript.active);
  return html`<div class="bar foot correction">
    ${button('Correct the line', correct, { icon: 'pencil', key: 'Enter' })}
    ${button('Replace…', () => replaceThroughout(workspace), { kind: 'quiet' })} ${trackChoice(workspace)}
  </div>`;
}

function trackChoice({ media, transcript, chosen }: Workspace): unknown {
  if (media.tracks.length < 2) return nothing;
  const shown = transcript.track?.path;
  const onChange = ({ target }: Event): unknown => (chosen.track = (target as HTMLSelectElement).value);
  return html`<select aria-label="Caption track" @change=${onChange}>
    ${media.tracks.map(
      ({ path, label }) => html`<option value=${path} .selected=${path === shown}>${label ?? nameOf(path)}</option>`,
    )}
  </select>`;
}

function field(workspace: Workspace, index: number): TemplateResult {
  const { transcript, clock, chosen } = workspace;
  const line = transcript.lines[index]!;
  // Taking the words draws the bar anew, at which a browser may fire `change` and `blur` at the old field.
  const isOpen = (): boolean => transcript.correcting === index && transcript.lines[index] === line;
  const close = (returnsFocus: boolean): void => {
    transcript.correcting = undefined;
    chosen.isTyping = false;
    if (!returnsFocus) return;
    // The line was marked only to be corrected. Left so, it would be cut by one Backspace too many, or with the next cut.
    clearMarks(workspace);
    workspace.focusOn('.lines');
  };
  /** Words that are refused stay in the field. */
  const take = ({ target }: Event): void => {
    const input = target as HTMLTextAreaElement;
    // The field keeps the focus when it is the window that is left.
    const hasFocus = (input.getRootNode() as ShadowRoot).activeElement === input;
    if (isOpen() && workspace.correct(new Map([[index, input.value]]))) close(hasFocus);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Enter') take(event);
    else close(true);
  };
  return html`<div class="bar foot correction open">
    <textarea
      dir="auto"
      rows="3"
      lang=${transcript.track?.language ?? nothing}
      enterkeyhint="done"
      aria-label="Words at ${clock.short(line.start)}"
      aria-describedby="correction-keys"
      .value=${line.text.replaceAll('\n', ' ')}
      @blur=${take}
      @change=${take}
      @keydown=${onKey}
    ></textarea>
    <p id="correction-keys" class="muted"><kbd>Enter</kbd> to keep, <kbd>Escape</kbd> to cancel</p>
  </div>`;
}
