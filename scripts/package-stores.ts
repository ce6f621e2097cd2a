// Gathers the scripts of src/packages into one store a game. scripts/bundle.mjs runs it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Declarations } from '../src/games/declarations';
import { GAMES } from '../src/games/games';
import type { GameProfile } from '../src/games/profile';
import type { Manifest } from '../src/packages/package';
import { writeStore } from '../src/packages/store';
import { distinctNames } from '../src/text/caseless';

const PACKAGES = 'src/packages';

function scriptsOf(folder: string, game: GameProfile): Parameters<typeof writeStore>[0] {
  const { scripts, credit: _, ...owner }: Manifest = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  const listed = scripts[game.id];
  if (!listed) return [];
  const sources = owner.mod && join('mods', owner.mod, 'Source/Scripts');
  const ofMod = sources ? readdirSync(sources).map((name) => join(sources, name)) : [];
  return [...ofMod.sort(), ...listed.map((name) => join(folder, name))].flatMap((path) => {
    const text = readFileSync(path, 'utf8');
    if (path.endsWith('.psc'))
      return [{ name: basename(path, '.psc'), package: owner, isDeclaration: false, text: forGame(text, game) }];
    // Git may have given the file Windows' line ends.
    const declarations = new Declarations(text.replaceAll('\r\n', '\n'));
    return declarations.names().map((name) => ({
      name,
      package: owner,
      isDeclaration: true,
      text: declarations.papyrusOf(name.toLowerCase()) ?? '',
    }));
  });
}

/** After Skyrim, only a script that is marked Native may declare native functions. */
function forGame(text: string, { syntax }: GameProfile): string {
  return syntax.extended ? text.replace(/^Scriptname (?![^\r\n]*\bNative\b)[^\r\n]*/, '$& Native') : text;
}

const folders = readdirSync(PACKAGES, { withFileTypes: true }).filter((entry) => entry.isDirectory());
mkdirSync('dist/packages', { recursive: true });
for (const game of GAMES) {
  const all = folders.flatMap(({ name }) => scriptsOf(join(PACKAGES, name), game));
  const byKey = new Map(all.toReversed().map((script) => [script.name.toLowerCase(), script]));
  const names = distinctNames(all.map(({ name }) => name));
  writeFileSync(`dist/packages/${game.id}`, writeStore(names.flatMap((name) => byKey.get(name.toLowerCase()) ?? [])));
}
