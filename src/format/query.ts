// What a query means, in the player and in a site alike.
import { fold } from './folded-text.js';

/** Any language's double quotation marks. Single ones are also apostrophes. */
const QUOTATION_MARK = /["“”„«»「」]/;

export interface Query {
  /** All of it, as one phrase. */
  phrase: string;
  /** Its words, and its phrases in quotation marks. A hit has them all, in any order. */
  terms: string[];
}

/** A quotation that is still open counts, since the viewer has not finished typing. */
export function readQuery(typed: string): Query {
  const pieces = typed.split(QUOTATION_MARK).flatMap((piece, index) => (index % 2 ? piece : piece.split(/\s+/)));
  return { phrase: fold(typed), terms: [...new Set(pieces.map(fold))].filter(Boolean) };
}

/** Those of a query's terms that stand in quotation marks. */
export const quotedTerms = (typed: string): string[] =>
  typed.split(QUOTATION_MARK).flatMap((piece, index) => (index % 2 ? fold(piece) : []));
