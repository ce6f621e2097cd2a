import { MCM_CHECKER } from '../../src/check/mcm/checker';
import { openMod } from '../../src/project/mod';
import { type Files, Mod } from '../support/mod';

export const FOLDER = 'MCM/Config/Camp';

/** A config whose controls each have a line of their own, from line 2. */
export function config(controls: unknown[], root = {}) {
  const head = JSON.stringify({ modName: 'Camp', displayName: 'Camp', ...root }).slice(0, -1);
  const lines = controls.map((control) => (typeof control === 'string' ? control : JSON.stringify(control)));
  return `${head},"content":[\n${lines.join(',\n')}\n]}`;
}

/** A control whose value is the mod setting `id`. */
export function setting(type: string, id: string, valueOptions = {}, rest = {}) {
  const sourceType = `ModSetting${{ b: 'Bool', f: 'Float', s: 'String' }[id.charAt(0)] ?? 'Int'}`;
  return { type, id, text: id, ...rest, valueOptions: { sourceType, ...valueOptions } };
}

export function utf16(text: string) {
  return Buffer.from(`\ufeff${text}`, 'utf16le');
}

export function open(mod: Mod, game: string | undefined, path = '.') {
  return openMod(path, { currentFolder: mod.root, environment: { SEDGE_STEAM_DIR: mod.path('.no-steam') }, game });
}

export async function findingsOf(files: Files, game: string | undefined, path = '.') {
  const mod = await open(new Mod(files), game, path);
  return MCM_CHECKER.check(mod, MCM_CHECKER.find(mod));
}

/** Each finding as "config.json:2 error mcm-json". */
export async function briefFindings(files: Files, game: string | undefined, path = '.') {
  const findings = await findingsOf(files, game, path);
  return findings.map(({ file, line, severity, code }) => `${file.split(/[\\/]/).at(-1)}:${line} ${severity} ${code}`);
}

export function plugin(records: object) {
  return JSON.stringify({ format: 1, ...records });
}
