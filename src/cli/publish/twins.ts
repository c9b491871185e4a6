// Chooses the one document for each address. A twin may lack the cuts, so an address never falls back to one.
import { readFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { SAVED_COPY, SCRIPT_NAME } from '../../format/read/recognise.js';
import { hasCuts } from '../export/gate/holdings.js';
import { readSource } from '../export/read-source.js';
import { hashOf, stampOf } from '../hash.js';
import { compareForms, isCopyOf, likenessOf, withoutExtension } from '../forms.js';
import type { Archive, Entry } from './find-lectures.js';
import { lecturePart } from './publish-lecture.js';
import type { FormRecord, Records } from './records.js';
import { UNCUT } from './stamps.js';

/** A document that could be published at an address. */
interface Claim extends Entry {
  form: string;
  /** A copy of which that cannot be told today, since it or its original cannot be read. */
  isGuess?: boolean;
}

const contentOf = (file: string): Promise<string | undefined> =>
  readFile(file).then(
    (bytes) => stampOf(hashOf(bytes)),
    () => undefined,
  );

export class Twins {
  readonly #records: Records;
  readonly #forms: Record<string, FormRecord>;
  readonly #saved: string;
  readonly #jsonTwins: Set<string | undefined>;

  constructor(records: Records) {
    this.#records = records;
    this.#forms = records.getForms();
    this.#saved = JSON.stringify(this.#forms);
    this.#jsonTwins = new Set(Object.values(this.#forms).flatMap(({ jsonTwins = [] }) => jsonTwins));
  }

  /** The archive with one lecture for each path. The other documents are skipped or refused. */
  async settle(found: Archive): Promise<Archive> {
    const archive: Archive = { ...found, lectures: [], refused: [...found.refused], skipped: [...found.skipped] };
    for (const claims of (await this.#claimsByPath(found.lectures)).values()) {
      await this.#settleOne(
        claims.sort((a, b) => compareForms(a.form, b.form)),
        archive,
      );
    }
    archive.lectures.sort((a, b) => (a.path < b.path ? -1 : 1));
    return archive;
  }

  /** Has the site remember what was settled. It must do so before anything is published. */
  save(): void {
    if (JSON.stringify(this.#forms) !== this.#saved) this.#records.setForms(this.#forms);
  }

  /** The editor's copy `talk-2.0.xml` claims the address of `talk.xml`, and keeps its own if the site has had that. */
  async #claimsByPath(documents: Entry[]): Promise<Map<string, Claim[]>> {
    const byPath = new Map<string, Claim[]>();
    const add = (claim: Claim): void => void byPath.set(claim.path, [...(byPath.get(claim.path) ?? []), claim]);
    const isNamedAsCopy = ({ file }: Entry): boolean => file.endsWith(SAVED_COPY);
    for (const entry of documents.filter((each) => !isNamedAsCopy(each))) {
      add({ ...entry, form: extname(entry.file).toLowerCase() });
    }
    for (const { file, path: own } of documents.filter(isNamedAsCopy)) {
      const path = own.slice(0, -withoutExtension(SAVED_COPY).length);
      const [original] = byPath.get(path) ?? [];
      const hasOwn = stampOf(own) in this.#forms || this.#records.get(lecturePart(own)) !== undefined;
      const wasCopy = this.#forms[stampOf(path)]?.form === SAVED_COPY;
      const verdict = wasCopy || (original !== undefined && (await isCopyOf(file, original.file)));
      const isCopy = verdict ?? !hasOwn;
      if (isCopy) add({ file, path, form: SAVED_COPY, isGuess: verdict === undefined });
      if (!isCopy || hasOwn) add({ file, path: own, form: '.xml' });
    }
    return byPath;
  }

  async #settleOne([best, ...others]: Claim[], archive: Archive): Promise<void> {
    const { file, path, form, isGuess } = best!;
    const key = stampOf(path);
    const content = await contentOf(file);
    const before = this.#forms[key] ?? (await this.#guessEarlierForm(best!, content));
    // A document that was only renamed is still the same one.
    if (before && compareForms(form, before.form) > 0 && (!content || content !== before.content)) {
      this.#forms[key] = before;
      const gone = basename(path) + before.form;
      const remedy = SCRIPT_NAME.test(file) ? 'look it over with "edit" and save it' : 'give it that name';
      const reason = `a twin of ${gone}, which is gone. It may lack the cuts; to publish it all the same, ${remedy}`;
      archive.skipped.push(...[best!, ...others].map(({ file }) => ({ file, reason })));
      return;
    }

    const skipped: string[] = [];
    const twins = new Set(before?.twins);
    for (const other of others) {
      const isKnownTwin = twins.has(other.form) || form === SAVED_COPY;
      const likeness = isKnownTwin ? undefined : await likenessOf(file, other.file);
      if (isKnownTwin || likeness?.facts) {
        twins.add(other.form);
        skipped.push(other.file);
        archive.skipped.push({ file: other.file, reason: `another form of ${file}` });
      } else {
        const advice =
          likeness?.video === false
            ? 'If it is another lecture, rename one.'
            : 'It seems to be another form of that lecture, and may lack its cuts. Take it out of the archive.';
        archive.refused.push({
          file: other.file,
          path,
          reason: `It would have the same address as ${file}. ${advice}`,
        });
      }
    }
    const inJson = await Promise.all(skipped.filter((twin) => SCRIPT_NAME.test(twin)).map(contentOf));
    const jsonTwins = inJson.filter((each) => each !== undefined);
    if (!isGuess) this.#forms[key] = { form, content, twins: [...twins], jsonTwins };
    archive.lectures.push({ file, path, twins: skipped });
  }

  /**
   * An address of which no form is known has lost its XML if its JSON was a twin in another folder. So has one on a site
   * from a release that kept no forms, if it had cuts and its JSON has none.
   */
  async #guessEarlierForm({ file, path, form }: Claim, content?: string): Promise<FormRecord | undefined> {
    if (compareForms(form, '.xml') <= 0) return;
    const edit = this.#records.get(lecturePart(path))?.edit;
    if (edit ? edit === UNCUT : !this.#jsonTwins.has(content)) return;
    const cast = await readSource({ file }).catch(() => undefined);
    return cast && !hasCuts(cast) ? { form: '.xml', twins: [] } : undefined;
  }
}
