import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import type { MetaCast, Warning } from '../../../format/model.js';
import type { Stretch } from '../../../format/timeline/timeline.js';
import { fingerprintOf } from '../../fingerprint.js';
import { ON_THE_WEB, type Places, type Sources } from '../sources.js';
import { holdingsOf, keptBy, placesOf, type Holding } from './holdings.js';

export interface Documents {
  /** Those that this run publishes. */
  published: string[];
  /** Their twins and neighbours. */
  others: string[];
  memory?: Memory;
}

/** What earlier runs have kept back. */
export interface Memory {
  remember(name: string, document: string): void;
  /** Whether a file was kept back for the cuts of a document that is gone. */
  isOrphan(name: string): boolean;
}

/**
 * Files can be the same only if they have the same key, which is their size. An address is the same with any scheme
 * and any signature.
 */
async function keyOf(place: string): Promise<string | number | undefined> {
  if (!ON_THE_WEB.test(place)) return (await stat(place).catch(() => undefined))?.size || undefined;
  if (!URL.canParse(place, 'https://localhost/')) return place;
  const { host, pathname, search } = new URL(place, 'https://localhost/');
  // A script such as `watch?v=…` names its video only in the query.
  return /\.(?!php|aspx?|jsp)\w+$/.test(pathname) ? host + pathname : host + pathname + search;
}

/** The same from run to run, also when the archive has been moved. */
async function lastingNameOf(place: string): Promise<string> {
  const key = await keyOf(place);
  return typeof key === 'string' ? key : `${key} ${basename(place)}`;
}

/** Whether one edit shows what another cuts. Two that share nothing are two lectures on one recording. */
function showsCutOf(edit: readonly Stretch[], other: readonly Stretch[]): boolean {
  const isWithinOther = ({ from, to }: Stretch): boolean => other.some((each) => each.from <= from && to <= each.to);
  const meetsOther = ({ from, to }: Stretch): boolean => other.some((each) => each.from < to && from < each.to);
  return edit.some(meetsOther) && !edit.every(isWithinOther);
}

/** Knows which lecture a file belongs to, under any name: as itself, a link or a copy. It reads them when first asked. */
export class KnownLectures {
  readonly #documents: Documents;
  readonly #bases: Omit<Places, 'file'>;
  #byKey?: Promise<Map<string | number, Holding[]>>;
  readonly #fingerprints = new Map<string, Promise<string | undefined>>();

  constructor(documents: Documents, { mediaBase, slideBase }: Omit<Places, 'file'>) {
    this.#documents = documents;
    this.#bases = { mediaBase, slideBase };
  }

  /** Why a file on disk or on the web must not be published, if it must not. With `only`, other kinds may be. */
  async whyWithheld(place: string, only?: Holding['kind']): Promise<string | undefined> {
    const holdings = (await this.#holdingsAt(place)).filter(({ kind }) => !only || kind === only);
    const { memory } = this.#documents;
    const cut = holdings.find(({ isCut }) => isCut);
    if (cut) {
      if (cut.kind !== 'guess') memory?.remember(await lastingNameOf(place), cut.file);
      return `it holds what was cut from ${cut.file}`;
    }
    if (holdings.some(({ kind }) => kind === 'document')) return 'a source document may hold private notes';
    if (memory?.isOrphan(await lastingNameOf(place)) && !(await this.isPublished(place))) {
      return 'it holds what was cut from a lecture that has left the archive; to publish it all the same, rename it';
    }
  }

  /** Whether a file is a video of a lecture that is published. */
  async isPublished(place: string): Promise<boolean> {
    return (await this.#holdingsAt(place)).some(({ file }) => this.#documents.published.includes(file));
  }

  /** Warns where one document cuts a part of a recording that another, which is published, shows. */
  async doubtsAbout(file: string, cast: MetaCast, sources: Sources): Promise<Warning[]> {
    const own = keptBy(cast);
    const messages = new Set<string>();
    for (const { file: other, kept = [] } of await this.#othersWithRecordingOf(file, cast, sources)) {
      if (showsCutOf(own, kept)) messages.add(`This publishes a part of the recording that ${other} cuts.`);
      if (showsCutOf(kept, own) && this.#documents.published.includes(other)) {
        messages.add(`${other} has the same recording, and publishes a part that is cut here.`);
      }
    }
    return [...messages].map((message) => ({ code: 'uncut-recording', message }));
  }

  async #othersWithRecordingOf(file: string, cast: MetaCast, sources: Sources): Promise<Holding[]> {
    const holdings: Holding[] = [];
    for (const video of cast.videos.filter(({ edited }) => !edited)) {
      // A stream's first file stands for the rest.
      const places = await placesOf(video, sources);
      const onDisk = places.find((place) => !ON_THE_WEB.test(place));
      for (const place of places.filter((each) => each === onDisk || ON_THE_WEB.test(each))) {
        holdings.push(...(await this.#holdingsAt(place)));
      }
    }
    return holdings.filter((other) => other.kind === 'recording' && resolve(other.file) !== resolve(file));
  }

  async #holdingsAt(place: string): Promise<Holding[]> {
    const key = await keyOf(place);
    if (key === undefined) return [];
    const candidates = (await (this.#byKey ??= this.#read())).get(key) ?? [];
    if (typeof key === 'string') return candidates;
    const same: Holding[] = [];
    for (const holding of candidates) {
      if (holding.place === place || (await this.#haveSameContent(holding.place, place))) same.push(holding);
    }
    return same;
  }

  async #haveSameContent(...paths: string[]): Promise<boolean> {
    const [a, b] = await Promise.all(paths.map((path) => this.#fingerprintOf(path)));
    return a !== undefined && a === b;
  }

  #fingerprintOf(path: string): Promise<string | undefined> {
    const fingerprint = this.#fingerprints.get(path) ?? fingerprintOf(path).catch(() => undefined);
    this.#fingerprints.set(path, fingerprint);
    return fingerprint;
  }

  async #read(): Promise<Map<string | number, Holding[]>> {
    const { published, others } = this.#documents;
    const byKey = new Map<string | number, Holding[]>();
    for (const file of new Set([...published, ...others])) {
      for (const holding of await holdingsOf({ ...this.#bases, file })) {
        const key = await keyOf(holding.place);
        if (key === undefined) continue;
        if (!byKey.has(key)) byKey.set(key, []);
        byKey.get(key)!.push(holding);
      }
    }
    return byKey;
  }
}
