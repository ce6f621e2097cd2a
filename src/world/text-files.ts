import { decodeText } from '../text/decode';
import { readForScript } from './data-files';
import type { World } from './world';

/** `path` comes from `dataPath`. Undefined if there is no such file; a ScriptError if it is not text. */
export function readTextFile({ session, machine }: World, path: string): string | undefined {
  const bytes = session.files.read(path);
  machine.overhead += bytes?.length ?? 0;
  return bytes && readForScript(() => decodeText(bytes, path).text);
}

export function writeTextFile({ session, machine }: World, path: string, text: string): void {
  machine.overhead += text.length;
  session.files.write(path, new TextEncoder().encode(text));
}
