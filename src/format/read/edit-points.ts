import type { EditPoint } from '../model.js';
import { quote, type Warnings } from '../warnings.js';
import type { TagTypes } from './tags.js';
import { childrenNamed, type Node } from './tree.js';

const EDIT_POINTS: readonly string[] = ['start', 'stop', 'break'];
/** As `plainName` gives them. */
const EDIT_WORDS = ['editpoint', ...EDIT_POINTS];

const isEditPoint = (word: string): word is EditPoint => EDIT_POINTS.includes(word);

/** Whether `written` is `word` but for at most one letter that is wrong, missing or added, or two that are swapped. */
function isWithinOneSlip(written: string, word: string): boolean {
  if (Math.abs(written.length - word.length) > 1) return false;
  let at = 0;
  while (at < word.length && written[at] === word[at]) at++;
  const restIsEqual = (inWritten: number, inWord: number): boolean =>
    written.slice(at + inWritten) === word.slice(at + inWord);
  const swapped = written[at] === word[at + 1] && written[at + 1] === word[at];
  return restIsEqual(1, 1) || restIsEqual(0, 1) || restIsEqual(1, 0) || (swapped && restIsEqual(2, 2));
}

const looksLikeACut = (written: string): boolean => EDIT_WORDS.some((word) => isWithinOneSlip(written, word));

/** The edit points of an item, from its attribute and its tags. Warns of whatever else was probably meant as one. */
export function readEditPoints(item: Node, tags: string[], tagTypes: TagTypes, warnings: Warnings): EditPoint[] {
  const points: EditPoint[] = [];
  for (const node of childrenNamed(item, 'editpoint')) {
    const value = node.text();
    const word = value.toLowerCase();
    if (isEditPoint(word)) points.push(word);
    else if (value) {
      const message = `edit-point=${quote(value)} is ignored; use ${EDIT_POINTS.join(', ')}.`;
      warnings.addLostEditPoint('unknown-value', message, item.line);
    }
  }
  points.push(...tags.filter(isEditPoint));

  const otherNames = item.children.map(({ name }) => name).filter((name) => name !== 'editpoint');
  const otherTags = tags.filter((tag) => !isEditPoint(tag) && !tagTypes.has(tag));
  for (const slip of [...otherNames, ...otherTags].filter(looksLikeACut)) {
    const message = `${quote(slip)} is ignored, but looks like an edit point; write edit-point="start", "stop" or "break".`;
    warnings.addLostEditPoint('misspelt-edit-point', message, item.line);
  }
  return [...new Set(points)];
}
