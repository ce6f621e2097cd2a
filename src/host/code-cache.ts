// Makes the code cache of a bundle. It is bundled by itself, and bin/launch.js loads it when there is no cache to use.
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { compilingEagerly } from './v8-flags';

/** The cache is only a saving, so nothing that goes wrong with it is worth a word. */
function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

export function compileAndCache(source: string, filename: string, cachePath: string): Script {
  const scratch = `${cachePath}.${process.pid}`;
  if (!succeeds(() => writeFileSync(scratch, ''))) return new Script(source, { filename });
  const script = compilingEagerly(() => new Script(source, { filename }));
  const isSaved = succeeds(() => {
    writeFileSync(scratch, script.createCachedData());
    renameSync(scratch, cachePath);
  });
  if (!isSaved) succeeds(() => rmSync(scratch));
  return script;
}
