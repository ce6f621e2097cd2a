import { inputError } from '../text/diagnostic';
import type { McmFiles, PlayerFiles } from './files/mcm-files';
import type { Keybind } from './files/read-config';
import type { Key } from './keys';
import type { Store } from './stores';

const KEYBINDS_FILE = 'keybinds.json';

/** An entry of the player's file. */
interface Assignment {
  readonly keycode: number;
  readonly modifiers?: number;
  readonly modName: string;
  readonly id: string;
}

export interface BoundKeybind {
  readonly modName: string;
  readonly keybind: Keybind;
}

/** Which key the player has given to each mod's keybinds. Like settings, they are no part of a save. */
export class KeyBindings {
  private readonly files: McmFiles;
  private readonly player: PlayerFiles;
  private readonly keybinds: ReadonlyMap<string, Keybind>;
  private assignments: readonly Assignment[];

  constructor(files: McmFiles, player: PlayerFiles) {
    this.files = files;
    this.player = player;
    this.keybinds = new Map(
      files.folders.flatMap(({ name, keybinds }) => keybinds.map((keybind) => [nameOf(name, keybind.id), keybind])),
    );
    this.assignments = readAssignments(player.read(KEYBINDS_FILE)) ?? [];
  }

  find(modName: string, id: string): Keybind | undefined {
    return this.keybinds.get(nameOf(modName, id));
  }

  keyOf(modName: string, id: string): Key {
    const assignment = this.assignments.find((other) => isFor(other, modName, id));
    return [assignment?.keycode ?? this.files.rules.unboundKey, assignment?.modifiers ?? 0];
  }

  storeOf(modName: string, id: string): Store {
    // The player's choice is kept whether or not the mod has such a keybind.
    const note = this.find(modName, id)
      ? ''
      : `it runs nothing, since the mod's ${KEYBINDS_FILE} lacks it or has an error`;
    return {
      storage: { kind: 'keybind', name: id, note, file: `MCM/Settings/${KEYBINDS_FILE}` },
      fallback: undefined,
      get: () => this.keyOf(modName, id)[0],
      set: (code) => this.assign(modName, id, [Number(code), 0]),
    };
  }

  boundTo([code, modifiers]: Key): BoundKeybind[] {
    return this.assignments.flatMap(({ keycode, modifiers: held = 0, modName, id }) => {
      const keybind = keycode === code && held === modifiers && this.find(modName, id);
      return keybind ? [{ modName, keybind }] : [];
    });
  }

  /** The file is shared by all mods, so it is read again and the others' entries are kept. */
  assign(modName: string, id: string, [keycode, modifiers]: Key): void {
    const { rules } = this.files;
    const entry = rules.isStrict ? { keycode, modName, id } : { keycode, modifiers, modName, id };
    this.player.update(KEYBINDS_FILE, (text) => {
      const known = readAssignments(text);
      if (!known)
        throw inputError(
          'mcm-json',
          'this file is damaged; mend or delete it to bind a key',
          `MCM/Settings/${KEYBINDS_FILE}`,
        );
      const others = known.filter((other) => !isFor(other, modName, id));
      this.assignments = keycode === rules.unboundKey ? others : [...others, entry];
      const version = rules.isStrict ? rules.versionCode : 1;
      return `${JSON.stringify({ version, keybinds: this.assignments }, undefined, 2)}\n`;
    });
  }
}

function nameOf(modName: string, id: string): string {
  return `${modName}:${id}`.toLowerCase();
}

function isFor(assignment: Assignment, modName: string, id: string): boolean {
  return nameOf(assignment.modName, assignment.id) === nameOf(modName, id);
}

/** Undefined if the file is damaged. */
function readAssignments(text: string | undefined): Assignment[] | undefined {
  try {
    const keybinds: unknown = JSON.parse(text?.trim() || '{}').keybinds ?? [];
    const isAssignment = (entry: Partial<Assignment>): boolean =>
      typeof entry.keycode === 'number' && typeof entry.modName === 'string' && typeof entry.id === 'string';
    return Array.isArray(keybinds) && keybinds.every(isAssignment) ? keybinds : undefined;
  } catch {
    return undefined;
  }
}
