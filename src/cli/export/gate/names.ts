import { parse } from 'node:path';

/** Gives the files of an export names that are safe in a URL and on any disk, and each name only once. */
export class Names {
  readonly #taken = new Set<string>();

  /** A path in `folder` that is close to the name that the document has `written`. */
  take(folder: string, written: string, extension?: string): string {
    const last = written
      .split(/[/\\]/)
      .at(-1)!
      .replace(/(\.\w+)\?.*/, '$1');
    const { name, ext } = parse(last.replace(/^\.|[^\p{L}\p{N}._-]/gu, '_'));
    const stem = `${folder}/${[...name].slice(0, 50).join('') || 'file'}`;
    for (let attempt = 1; ; attempt++) {
      const path = `${stem}${attempt > 1 ? `-${attempt}` : ''}${extension ?? ext.slice(0, 10)}`;
      if (this.#taken.has(path.toLowerCase())) continue;
      this.#taken.add(path.toLowerCase());
      return path;
    }
  }
}
