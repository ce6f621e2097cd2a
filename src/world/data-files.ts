import { distinctNames } from '../text/caseless';
import { InputError } from '../text/diagnostic';
import { located } from '../vm/log';
import { ScriptError } from '../vm/natives';

/** The game's Data folder. Paths come from `dataPath`, and are matched in any letter case. */
export interface DataFiles {
  /** Undefined if there is no such file. */
  read(path: string): Uint8Array | undefined;
  write(path: string, bytes: Uint8Array): void;
  /** The names of the files in a folder. */
  list(folder: string): readonly string[];
}

/** A script's path under Data, with forward slashes and no dots. Throws a ScriptError if it leads outside. */
export function dataPath(...written: readonly string[]): string {
  const parts: string[] = [];
  for (const part of written.join('/').split(/[\\/]/)) {
    // Windows drops the dots and spaces that end a name, and takes a colon for a drive or a stream.
    const isOdd = /[:\0]/.test(part) || (/^[. ]+$/.test(part) && part !== '.' && part !== '..');
    if (isOdd || (part === '..' && parts.length === 0)) {
      throw new ScriptError(`The path "${written.join('/')}" leads outside the mod's folder`);
    }
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** A faulty file becomes a ScriptError, which the script that asked for it survives. */
export function readForScript<Content>(read: () => Content): Content {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new ScriptError(located(error)) : error;
  }
}

/** Keeps every write in memory, over files that it only reads. */
export class ScratchFiles implements DataFiles {
  private readonly under: Pick<DataFiles, 'read' | 'list'> | undefined;
  private readonly written = new Map<string, { readonly path: string; readonly bytes: Uint8Array }>();

  constructor(under?: Pick<DataFiles, 'read' | 'list'>) {
    this.under = under;
  }

  read(path: string): Uint8Array | undefined {
    return this.written.get(path.toLowerCase())?.bytes ?? this.under?.read(path);
  }

  write(path: string, bytes: Uint8Array): void {
    this.written.set(path.toLowerCase(), { path, bytes });
  }

  list(folder: string): readonly string[] {
    const prefix = folder && `${folder.toLowerCase()}/`;
    const own = [...this.written]
      .filter(([key]) => key.startsWith(prefix) && !key.includes('/', prefix.length))
      .map(([, { path }]) => path.slice(prefix.length));
    const names = [...(this.under?.list(folder) ?? []), ...own];
    return distinctNames(names);
  }
}
