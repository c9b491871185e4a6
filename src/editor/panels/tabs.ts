import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Tab } from '../choices.js';
import { watch, type View } from '../parts/watch.js';
import type { Workspace } from '../workspace.js';
import { chaptersPanel } from './chapters.js';
import { cutsPanel } from './cuts.js';
import { embedPanel } from './embed.js';
import { factsPanel } from './facts.js';
import { slidesPanel } from './slides.js';
import { transcriptPanel } from './transcript.js';

const PANELS: Record<Tab, { label: string; view: View }> = {
  cuts: { label: 'Cuts', view: cutsPanel },
  chapters: { label: 'Chapters', view: chaptersPanel },
  slides: { label: 'Slides', view: slidesPanel },
  transcript: { label: 'Transcript', view: transcriptPanel },
  facts: { label: 'Details', view: factsPanel },
  embed: { label: 'Embed', view: embedPanel },
  xml: { label: 'XML', view: ({ xml }) => xml.element },
};

const TABS = Object.keys(PANELS) as Tab[];

export function tabs(workspace: Workspace): TemplateResult {
  const { chosen } = workspace;
  const onKey = (event: KeyboardEvent): void => {
    const index = TABS.indexOf(chosen.tab);
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    chosen.tab = TABS.at(next % TABS.length)!;
    workspace.focusOn('[role=tab][aria-selected=true]');
  };
  const tab = (name: Tab): TemplateResult =>
    html`<button
      type="button"
      role="tab"
      id="tab-${name}"
      aria-selected=${name === chosen.tab}
      aria-controls=${name === chosen.tab ? 'panel' : nothing}
      tabindex=${name === chosen.tab ? 0 : -1}
      @click=${() => (chosen.tab = name)}
      @keydown=${onKey}
    >
      ${PANELS[name].label}
    </button>`;
  const panel = html`<div
    id="panel"
    class="panel ${chosen.tab}"
    role="tabpanel"
    tabindex="-1"
    aria-labelledby="tab-${chosen.tab}"
  >
    ${watch(PANELS[chosen.tab].view, workspace)}
  </div>`;
  return html`<div role="tablist" aria-label="What to edit">${TABS.map(tab)}</div>
    ${keyed(chosen.tab, panel)}`;
}
