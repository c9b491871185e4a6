import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import { button } from '../parts/button.js';
import type { Workspace } from '../workspace.js';

/** A reference is given before the element is on the page. */
function open(element?: Element): void {
  queueMicrotask(() => {
    if (element instanceof HTMLDialogElement && element.isConnected && !element.open) element.showModal();
  });
}

const list = (details: string[]): unknown =>
  html`<ul>
    ${details.map((detail) => html`<li>${detail}</li>`)}
  </ul>`;

/** The question that waits. The browser keeps the focus in it, and gives that back when it closes. */
export function dialog({ dialogs: { current } }: Workspace): unknown {
  if (!current) return nothing;
  const choose = (answer: string) => (event: Event) => {
    (event.target as Element).closest('dialog')!.close();
    current.close(answer);
  };
  return keyed(
    current,
    html`<dialog aria-labelledby="question" aria-describedby="details" ${ref(open)} @close=${() => current.close()}>
      <h2 id="question">${current.title}</h2>
      <div id="details">${current.message} ${current.details?.length ? list(current.details) : nothing}</div>
      <div class="options">${current.options?.map((option) => button(option, choose(option), { icon: 'file' }))}</div>
      <div class="group choices">
        ${current.choices.map(({ answer, label, kind }) => button(label, choose(answer), { kind }))}
      </div>
    </dialog>`,
  );
}
