import { join } from 'node:path';
import { root } from '../lib/run.mjs';

export const REFERENCE = join(root, 'docs/reference.md');

const code = (text) => (text ? `\`${text}\`` : '');
const oneLine = (text = '') => text.replace(/\s*\n\s*/g, ' ').trim();
const row = (cells) => `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n');
const named = (head, entries) =>
  table(
    head,
    entries.map(({ name, description }) => [code(name), description]),
  );

const attributeRow = ({ name, fieldName, type, description }) => [
  code(name),
  code(fieldName),
  type.text.replace(/"([^"]+)"/g, '`$1`').replaceAll('|', ', '),
  description,
];

const propertyRow = ({ name, type, readonly, description }) => [
  code(name),
  code(type.text),
  readonly ? 'read' : 'read, write',
  description,
];

const methodRow = ({ name, parameters = [], return: result, description }) => [
  code(`${name}(${parameters.map(({ name, optional }) => name + (optional ? '?' : '')).join(', ')})`),
  code(result.type.text),
  description,
];

function exportSection({ name, kind, doc, text, members }) {
  const fields = members
    .filter(({ type }) => type)
    .map(({ name, optional, type, doc }) => [code(name + (optional ? '?' : '')), code(type), doc]);
  const shape = fields.length ? table(['Field', 'Type', 'Notes'], fields) : `\`\`\`ts\n${text}\n\`\`\``;
  return [`### ${code(kind === 'function' ? `${name}()` : name)}`, oneLine(doc), shape];
}

const attributeTable = ({ attributes }) =>
  table(['Attribute', 'Property', 'Value', 'Meaning'], attributes.map(attributeRow));

const propertyTable = ({ members }) =>
  table(
    ['Property', 'Type', 'Access', 'Meaning'],
    members.filter(({ kind, reflects }) => kind === 'field' && !reflects).map(propertyRow),
  );

const editorSection = (editor) => [
  `## ${code(`<${editor.tagName}>`)}`,
  `${oneLine(editor.description)} [The editor](editor.md) describes its use.`,
  attributeTable(editor),
  propertyTable(editor),
  named(['Event', 'Meaning'], editor.events),
];

export function renderReference({ element, editor, entries, strings }) {
  const methods = element.members.filter(({ kind }) => kind === 'method');
  const isElement = ({ name }) => name === element.name || name === editor.name;
  const blocks = [
    '# Reference',
    '<!-- Generated from the JSDoc in src/ by `npm run reference`. Change the source, not this file. -->',
    `${code(`<${element.tagName}>`)}: ${element.description} [Embedding](embedding.md) and [Customising](customising.md) have examples.`,
    '## Attributes',
    'A change to an attribute, or to its property, takes effect on a player that is already in the page.',
    attributeTable(element),
    '## Properties',
    propertyTable(element),
    '## Methods',
    table(['Method', 'Returns', 'Meaning'], methods.map(methodRow)),
    '## Events',
    'Each is a plain `Event` that does not bubble. Read the new state from the properties.',
    named(['Event', 'Meaning'], element.events),
    '## Slots',
    named(['Slot', 'Meaning'], element.slots),
    '## Parts',
    `Style a part with ${code(`${element.tagName}::part(NAME)`)}.`,
    named(['Part', 'Meaning'], element.cssParts),
    '## CSS properties',
    named(['Property', 'Meaning'], element.cssProperties),
    '## Strings',
    'These are the keys of the `strings` property. The player fills in `{0}` and `{1}`.',
    table(
      ['Key', 'English'],
      Object.entries(strings).map(([key, text]) => [code(key), text]),
    ),
    ...editorSection(editor),
    ...[...entries].flatMap(([entry, exports]) => [
      `## Exports of ${code(entry)}`,
      ...exports.flatMap((one) =>
        isElement(one) ? [`### ${code(one.name)}`, 'The class of the element above.'] : exportSection(one),
      ),
    ]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
