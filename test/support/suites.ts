// The Papyrus tests of a subject of the world, or of a package. Each folder under test/world/SUBJECT or
// test/packages/NAME is one mod. Its name starts with its game, or with a word of GAMES for several. It can use the
// scripts of test/world/shared, and has the plugin that its plugin.ts makes, if it has one.
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installedPath } from '../../src/host/installation';
import { openForTesting } from '../../src/testing/open';

const GAMES = {
  all: ['skyrim', 'fallout4', 'starfield'],
  both: ['skyrim', 'fallout4'],
  later: ['fallout4', 'starfield'],
  skyrim: ['skyrim'],
  fallout4: ['fallout4'],
  starfield: ['starfield'],
};

/** With no sight of an installed game. */
export const ISOLATED = { environment: { SEDGE_STEAM_DIR: installedPath('.no-steam') } };

export interface Suite {
  /** From the root of the repository. */
  readonly folder: string;
  readonly game: string;
}

export function foldersIn(folder: string) {
  const entries = readdirSync(installedPath(folder), { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort();
}

/** `subject` is as in `world/actors`. */
export function suitesOf(subject: string): Suite[] {
  return foldersIn(`test/${subject}`).flatMap((name) => {
    const folder = `test/${subject}/${name}`;
    const games = GAMES[name.split('-')[0]];
    if (!games) throw new Error(`the name of ${folder} must start with one of: ${Object.keys(GAMES).join(', ')}`);
    return games.map((game) => ({ folder, game }));
  });
}

export async function openSuite({ folder, game }: Suite) {
  const options = { ...ISOLATED, game, imports: [installedPath('test/world/shared')] };
  if (!existsSync(installedPath(folder, 'plugin.ts'))) return openForTesting(installedPath(folder), options);
  // Bundlers follow an import only if each part of its path stands apart.
  const [, kind, subject, name] = folder.split('/');
  const { plugin } = await import(`../../test/${kind}/${subject}/${name}/plugin.ts`);
  const scratch = mkdtempSync(join(tmpdir(), 'sedge-plugin-'));
  try {
    writeFileSync(join(scratch, 'Mod.esp'), plugin());
    return await openForTesting(installedPath(folder), { ...options, plugins: [join(scratch, 'Mod.esp')] });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
