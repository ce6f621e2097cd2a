// These take paths with either slash, and ask nothing of a disk.

/** `extension` must be in lower case. */
export function hasExtension(name: string, extension: string): boolean {
  return name.endsWith(extension) || name.slice(-extension.length).toLowerCase() === extension;
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** Empty for a bare name. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.length - baseName(path).length - 1));
}

/** `join` without the cost of normalising. */
export function childPath(folder: string, name: string, sep: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** Whether the path lies below the folder, as both are spelled. */
export function isBelow(folder: string, path: string): boolean {
  const next = /[\\/]$/.test(folder) ? '/' : path.charAt(folder.length);
  return path.length > folder.length && path.startsWith(folder) && (next === '/' || next === '\\');
}

export const ARCHIVE_NAME: RegExp = /\.(?:bsa|ba2|zip)$/i;
export const PLUGIN_NAME: RegExp = /^[^.].*\.es[pml](?:\.jsonc)?$/i;

/**
 * The path in Data, with forward slashes and no dots, of one that is written relative to `folder`.
 * Undefined if it leads out of Data.
 */
export function dataPath(folder: string, written: string): string | undefined {
  if (/^[\\/]{2}/.test(written)) return undefined;
  const parts: string[] = [];
  for (const part of `${folder}/${written}`.split(/[\\/]/)) {
    if (part === '' || part === '.') continue;
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (/[:\0]|^[. ]+$/.test(part)) {
      // Windows drops the dots and spaces that end a name, and takes a colon for a drive or a stream.
      return undefined;
    } else parts.push(part);
  }
  return parts.join('/');
}
