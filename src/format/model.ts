export type MetaCastType = 'video' | 'chaptered' | 'webinar';
export type EditPoint = 'start' | 'stop' | 'break';

/** A document of any version and dialect. Text is trimmed, and empty text is absent. */
export interface MetaCast {
  /** As written; `""` when missing. */
  version: string;
  /** As declared, else guessed from the items. */
  type: MetaCastType;
  /** Set when a screen capture shows beside the camera from the start, whatever the type and the slides. */
  dual?: true;
  title?: string;
  description?: string;
  speaker?: string;
  category?: string;
  language?: string;
  /** Such as `2009-03-10T17:54:02`: the format has no time zone. */
  creation?: string;
  company?: Credit;
  license?: Credit;
  /** Seconds on the source clock: the moment whose frame `export` and `publish` take as the poster. */
  posterTime?: number;
  keywords: string[];
  videos: Video[];
  /** In order of time; items at one time keep the document's order. */
  items: Item[];
  captions: Caption[];
  downloads: Download[];
  /** Whether a bare image name is looked for in `images/` before it is looked for beside the document. */
  imagesFolderFirst: boolean;
  /** Of an export's slides, captions and downloads. It goes into their addresses, so that no cache has the old ones. */
  revision?: string;
  warnings: Warning[];
}

export interface Video {
  original: boolean;
  /** The cuts have been made in this file, so its clock is the edited clock. */
  edited: boolean;
  /** A capture of the speaker's screen, which is shown beside the camera's video. */
  screenCapture?: boolean;
  filename?: string;
  publishIds: PublishId[];
  /** The name of this copy's quality, such as `high`. */
  quality?: string;
  /** The picture's height in pixels, as the document states it. */
  height?: number;
  /** Of a `<resource>`: whether it is meant for playing. One that is not is tried after the others. */
  displayable?: boolean;
  /** What `export` noted of a long MP4's index, so that the player can begin anywhere in it. Its form may change. */
  checkpoints?: string;
  /** Of an exported video and its stream. It goes into their addresses, so that no cache has the old ones. */
  revision?: string;
}

export interface PublishId {
  type: string;
  id: string;
}

export interface Item {
  /** Seconds on the source clock. */
  time: number;
  hidden: boolean;
  title?: string;
  description?: string;
  image?: string;
  /** The words on the slide, for search and as its text alternative. */
  text?: string;
  editPoint?: EditPoint;
  /** Where the item stands in an XML document. */
  line?: number;
}

export interface Credit {
  name?: string;
  url?: string;
}

/** A caption file on the source clock. */
export interface Caption {
  path: string;
  label?: string;
  language?: string;
}

export interface Download {
  path: string;
  title?: string;
  description?: string;
  /** Seconds on the source clock, when the file belongs to a moment of the talk. */
  time?: number;
}

export interface Warning {
  code: string;
  message: string;
  line?: number;
  /** Set when an edit point could not be read, so that something which was meant to be cut may be shown. */
  lostEditPoint?: true;
}
