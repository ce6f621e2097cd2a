import { dataPath } from '../../data/paths';
import { decodeText } from '../../text/decode';
import { InputError } from '../../text/diagnostic';
import { located } from '../../vm/log';
import { ScriptError } from '../../vm/natives';
import type { World } from '../core/world';

/** The path in Data of one that a script gives. Throws a ScriptError if it leads outside. */
export function scriptPath(...written: readonly string[]): string {
  const path = dataPath(written.join('/'), '');
  if (path === undefined) throw new ScriptError(`The path "${written.join('/')}" leads outside the mod's folder`);
  return path;
}

/** A faulty file becomes a ScriptError, which the script that asked for it survives. */
export function readForScript<Content>(read: () => Content): Content {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new ScriptError(located(error)) : error;
  }
}

/** `path` comes from `scriptPath`. Undefined if there is no such file; a ScriptError if it is not text. */
export function readTextFile({ session, machine }: World, path: string): string | undefined {
  const bytes = readForScript(() => session.files.read(path));
  machine.overhead += bytes?.length ?? 0;
  return bytes && readForScript(() => decodeText(bytes, path).text);
}

export function writeTextFile({ session, machine }: World, path: string, text: string): void {
  machine.overhead += text.length;
  session.files.write(path, new TextEncoder().encode(text));
}
