import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { root } from '../lib/run.mjs';

/** Each element's source, and its entry: a manifest's paths are those that a user of the package imports. */
const ELEMENTS = [
  { file: 'src/player/metacast-player.ts', entry: 'dist/lib/index.js' },
  { file: 'src/editor/metacast-editor.ts', entry: 'dist/lib/editor/with-codemirror.js' },
];

const isPublic = ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#');

/** The analyzer cannot pair attributes with their properties, because the accessors are made at run time. */
function linkAttributes({ attributes, members }) {
  for (const attribute of attributes) {
    const field = members.find(({ name }) => name.toLowerCase() === attribute.name.replaceAll('-', ''));
    if (!field) continue;
    attribute.fieldName = field.name;
    // A field with a text of its own, such as `muted`, is a state that the attribute only sets.
    if (field.description) continue;
    Object.assign(field, { description: attribute.description, attribute: attribute.name, reflects: true });
  }
}

/** The public members of an element, as its JSDoc declares them. */
function analyzeElement(file) {
  const source = ts.createSourceFile(file, readFileSync(join(root, file), 'utf8'), ts.ScriptTarget.Latest, true);
  const element = create({ modules: [source] }).modules[0].declarations.find(({ tagName }) => tagName);
  element.members = element.members.filter(isPublic);
  // The analyzer lists `new Event(type)` under the name of the variable.
  element.events = element.events.filter(({ description }) => description);
  linkAttributes(element);
  return element;
}

function moduleOf({ file, entry }) {
  const element = analyzeElement(file);
  const declaration = { name: element.name, module: entry };
  const exports = [
    { kind: 'js', name: element.name, declaration },
    { kind: 'custom-element-definition', name: element.tagName, declaration },
  ];
  return { kind: 'javascript-module', path: entry, declarations: [element], exports };
}

export const makeManifest = () => ({ schemaVersion: '1.0.0', modules: ELEMENTS.map(moduleOf) });
