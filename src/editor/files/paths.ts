// Paths have `/` between their names, and nothing in them is escaped.

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
/** With its last `/`; empty for a bare name. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
export const withoutExtension = (path: string): string => path.replace(/\.[^./]+$/, '');

export const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** The URL of a path from the file at `url`. */
export const beside = (url: string, path: string): string => new URL(encodePath(path), url).href;

/** The path that a server looks up for a URL. */
export function pathOf(url: string): string {
  const path = new URL(url).pathname.slice(1);
  try {
    return decodeURIComponent(path);
  } catch {
    // A lone `%` stands for itself.
    return path;
  }
}

/** How to get to `path` from `folder`, as `folderOf` gives it. */
export function relativePath(folder: string, path: string): string {
  let common = folder;
  let up = '';
  while (!path.startsWith(common)) {
    common = folderOf(common.slice(0, -1));
    up += '../';
  }
  return up + path.slice(common.length);
}

/** Puts `9.png` before `10.png`. */
export const byName = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });
