/** A file of a package, by its path there: one on disk, or a text. */
export type Entry = { name: string; file: string } | { name: string; text: string };

/** The lecture that a package shows. */
export interface Content {
  title: string;
  language?: string;
  /** The address of a page that speaks Player.js, absolute or from the package's root. */
  page: string;
  /** A page of the package that plays when it is opened from disk. */
  diskPage?: string;
  entries: Entry[];
}
