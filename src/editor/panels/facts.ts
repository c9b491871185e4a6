import { html, type TemplateResult } from 'lit';
import { setFacts, type Facts } from '../../format/edit/index.js';
import { textField } from '../parts/text-field.js';
import { watch } from '../parts/watch.js';
import type { Workspace } from '../workspace.js';
import { captionsSection } from './captions.js';
import { posterSection } from './poster.js';
import { videoSection } from './video.js';

interface Field {
  label: string;
  value: string | undefined;
  facts(text: string): Facts;
  placeholder?: string;
  rows?: number;
  wide?: true;
}

export function factsPanel(workspace: Workspace): TemplateResult {
  const { cast } = workspace.document;
  const credit = (name: 'company' | 'license', label: string): Field[] => [
    { label, value: cast[name]?.name, facts: (text) => ({ [name]: { ...cast[name], name: text } }) },
    {
      label: `${label} link`,
      value: cast[name]?.url,
      facts: (url) => ({ [name]: { ...cast[name], url } }),
      placeholder: 'https://',
    },
  ];
  const fields: Field[] = [
    { label: 'Title', value: cast.title, facts: (title) => ({ title }), wide: true },
    { label: 'Speaker', value: cast.speaker, facts: (speaker) => ({ speaker }) },
    {
      label: 'Date',
      value: cast.creation?.replace('T', ' '),
      facts: (creation) => ({ creation }),
      placeholder: 'YYYY-MM-DD',
    },
    { label: 'Description', value: cast.description, facts: (description) => ({ description }), rows: 5, wide: true },
    { label: 'Category', value: cast.category, facts: (category) => ({ category }) },
    { label: 'Language', value: cast.language, facts: (language) => ({ language }), placeholder: 'en' },
    {
      label: 'Keywords',
      value: cast.keywords.join(', '),
      facts: (text) => ({ keywords: [text] }),
      placeholder: 'With commas between them',
      wide: true,
    },
    ...credit('company', 'Institution'),
    ...credit('license', 'Licence'),
  ];
  return html`${watch(posterSection, workspace)} ${watch(videoSection, workspace)}
    <div class="form section">
      ${fields.map(({ label, value, wide, placeholder, rows, ...field }) => {
        const set = (text: string): unknown => workspace.apply((cast) => setFacts(cast, field.facts(text)));
        return html`<label class=${wide ? 'wide' : ''}>
          <span>${label}</span>${textField(value, set, { placeholder, rows })}
        </label>`;
      })}
    </div>
    ${captionsSection(workspace)}`;
}
