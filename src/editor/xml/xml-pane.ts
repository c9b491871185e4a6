import { standardKeymap } from '@codemirror/commands';
import { xml } from '@codemirror/lang-xml';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { EditorSelection, type Line, type Transaction } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { effect, untracked } from '@preact/signals-core';
import type { EditorDocument } from '../document/editor-document.js';
import type { Problem } from '../document/problem.js';
import { applyChanges, changeTo } from './line-ends.js';
import { theme } from './theme.js';

/** Milliseconds without a key after which typing is a new step to undo. */
const TYPING_PAUSE = 1000;

/**
 * The document's text in CodeMirror. It has no history of its own: its undo keys go to the document's, and their events
 * have `defaultPrevented`. Tab is left to the browser, so the keyboard is never trapped.
 */
export class XmlPane {
  /** Put this where the pane is to be, and give it a height. It works in a shadow root. */
  readonly element = document.createElement('div');

  readonly #document: EditorDocument;
  readonly #problems: () => Problem[];
  #view?: EditorView;
  #stopFollowing?: () => void;
  #typing = { until: 0 };

  /** `problems` may read signals. Those with a line are marked there. */
  constructor(document: EditorDocument, problems: () => Problem[]) {
    this.#document = document;
    this.#problems = problems;
    // While the pane is out of sight or off the page, it costs nothing and holds on to nothing.
    const update = (): unknown => (this.element.clientWidth ? this.#show() : this.#hide());
    // A change of size within the observer's call would be reported as an error.
    new ResizeObserver(() => requestAnimationFrame(update)).observe(this.element);
  }

  /** Selects a line, and gives the pane the focus. The element must be on the page. */
  showLine(number: number): void {
    const view = this.#show();
    const { from, to } = lineOf(view, number);
    view.dispatch({
      selection: EditorSelection.range(from, to),
      effects: EditorView.scrollIntoView(from, { y: 'center' }),
    });
    view.focus();
  }

  #show(): EditorView {
    const view = (this.#view ??= this.#createView());
    this.#stopFollowing ??= effect(() => {
      const [{ text }, problems] = [this.#document, this.#problems()];
      untracked(() => {
        const changes = changeTo(text, view.state.doc);
        if (changes) view.update([view.state.update({ changes })]);
        view.dispatch(setDiagnostics(view.state, diagnosticsOf(view, problems)));
      });
    });
    return view;
  }

  #hide(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
    if (this.element.isConnected) return;
    this.#view?.destroy();
    this.#view = undefined;
  }

  #createView(): EditorView {
    const undo = (): boolean => this.#step(() => this.#document.undo());
    const redo = (): boolean => this.#step(() => this.#document.redo());
    const historyKeys = [
      { key: 'Mod-z', run: undo },
      { key: 'Mod-Shift-z', run: redo },
      { key: 'Mod-y', run: redo },
    ];
    return new EditorView({
      parent: this.element,
      root: this.element.getRootNode() as Document | ShadowRoot,
      doc: this.#document.text,
      dispatchTransactions: (transactions, view) => this.#dispatch(transactions, view),
      extensions: [
        theme,
        xml(),
        EditorView.lineWrapping,
        lineNumbers(),
        lintGutter(),
        highlightActiveLine(),
        search({ top: true }),
        keymap.of([...historyKeys, ...searchKeymap, ...standardKeymap]),
        EditorView.contentAttributes.of({ 'aria-label': 'The document’s XML', tabindex: '0' }),
        // The browser's own menu has Undo and Redo too.
        EditorView.domEventHandlers({
          beforeinput: ({ inputType }) =>
            (inputType === 'historyUndo' && undo()) || (inputType === 'historyRedo' && redo()),
        }),
      ],
    });
  }

  /** Undoes or redoes, and puts the cursor where that changed the text. */
  #step(move: () => void): true {
    const view = this.#view!;
    const before = view.state.doc;
    move();
    const change = changeTo(this.#document.text, before);
    if (change) view.dispatch({ selection: { anchor: change.from + change.insert.length }, scrollIntoView: true });
    return true;
  }

  #dispatch(transactions: readonly Transaction[], view: EditorView): void {
    view.update(transactions);
    const edits = transactions.filter(({ docChanged }) => docChanged);
    if (!edits.length) return;
    const isKey = edits.every((edit) => edit.isUserEvent('input.type') || edit.isUserEvent('delete'));
    if (!isKey || performance.now() > this.#typing.until) this.#typing = { until: 0 };
    if (isKey) this.#typing.until = performance.now() + TYPING_PAUSE;
    const text = edits.reduce(
      (before, { startState, changes }) => applyChanges(before, startState.doc, changes),
      this.#document.text,
    );
    this.#document.setText(text, this.#typing);
  }
}

const lineOf = ({ state: { doc } }: EditorView, number: number): Line => doc.line(Math.min(number, doc.lines));

function diagnosticsOf(view: EditorView, problems: Problem[]): Diagnostic[] {
  return problems.flatMap(({ line, severity, message }) => {
    if (!line) return [];
    const { from, to, text } = lineOf(view, line);
    return { from: from + Math.max(text.search(/\S/), 0), to, severity, message };
  });
}
