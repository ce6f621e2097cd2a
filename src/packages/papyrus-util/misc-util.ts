import { ScriptError } from '../../vm/natives';
import { folded } from '../../vm/values';
import type { Feature } from '../../world/core/feature';
import { globals, recorded } from '../../world/core/natives';
import type { Form } from '../../world/core/objects';
import type { World } from '../../world/core/world';
import { readForScript, readTextFile, scriptPath, writeTextFile } from '../../world/scripting/text-files';
import { waitingAFrame } from './keyed-values';

/** MiscUtil's paths start at the game's folder, of which only Data is simulated. */
function underData(path: string): string | undefined {
  const [first, ...rest] = scriptPath(path).split('/');
  return folded(first ?? '') === 'data' ? rest.join('/') : undefined;
}

function read(world: World, path: string): string | undefined {
  const file = underData(path);
  return file ? readTextFile(world, file) : undefined;
}

export const MISC_UTIL: Feature = {
  natives: waitingAFrame(/\.(?:ReadFromFile|WriteToFile)$/, [
    ...globals(
      'MiscUtil',
      {
        FileExists({ session }, path: string) {
          const file = underData(path);
          return Boolean(
            file &&
              readForScript(
                () => session.files.read(file) ?? session.files.list(file)[0] ?? session.files.folders(file)[0],
              ),
          );
        },
        FilesInFolder({ session }, path: string, extension: string) {
          const folder = underData(path);
          const ending = extension === '*' ? '' : `.${folded(extension).replace(/^\./, '')}`;
          const names = folder === undefined ? [] : readForScript(() => session.files.list(folder));
          return names.filter((name) => folded(name).endsWith(ending)).sort();
        },
        FoldersInFolder({ session }, path: string) {
          const folder = underData(path);
          return folder === undefined ? [] : readForScript(() => session.files.folders(folder)).toSorted();
        },
        // That is PapyrusUtil's answer for a file that is missing.
        ReadFromFile: (world, path: string) => (path === '' ? '' : (read(world, path) ?? '0')),
        WriteToFile(world, path: string, text: string, appends: boolean) {
          const file = underData(path);
          if (!file) throw new ScriptError(`The path "${path}" leads outside the mod's folder`);
          writeTextFile(world, file, (appends ? (read(world, path) ?? '') : '') + text);
          return true;
        },
        GetRaceEditorID: (_, race: Form | null) => race?.editorId,
      },
      'immediate',
    ),
    ...recorded(
      'MiscUtil',
      {
        PrintConsole: null,
        SetMenus: null,
        ToggleFreeCamera: null,
        SetFreeCameraSpeed: null,
        SetFreeCameraState: null,
      },
      'immediate',
    ),
  ]),
};
