// What Sedge implements of each game's scripts, as the last part of docs/natives.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openForTesting } from '../src/testing/open';
import { entryOf } from '../src/text/maps';
import type { InstalledGame } from '../src/world/core/installed-game';
import type { WorldNative } from '../src/world/core/natives';

const MARK = '<!-- The rest is written by: npm run census -- --write -->';
const WIDTH = 120;
const UNTESTED = '†';
/** These have pages of their own. */
export const DOCUMENTED_APART = /^(?:Sedge|SKI_|MCM)/;
const BY_TYPE = /^(?:StorageUtil|JsonUtil|PapyrusUtil|J[A-Z]\w+)$/;
const TYPE_WORD = /Int|Float|String|Form|Bool|Alias|Actor|ObjRef|Flt|Str|Obj/;

/** A game with no mod, and with the functions for testing. */
export async function bareGame(game: string, imports: readonly string[] = []): Promise<InstalledGame> {
  const folder = mkdtempSync(join(tmpdir(), 'sedge-'));
  try {
    const { installed } = await openForTesting(folder, { game, imports, environment: { SEDGE_STEAM_DIR: folder } });
    return installed;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The natives that stand for a function of the game's scripts, under the names that those give them. */
export function declaredNatives({ program, natives }: InstalledGame): WorldNative[] {
  return [...natives.values()].flatMap((native) => {
    const [script = '', name = '', accessor] = native.name.split('.');
    const kind = accessor === undefined ? 'function' : accessor === 'Get' ? 'getter' : 'setter';
    const code = program.findClass(script)?.findOwn({ state: '', name, kind });
    return code ? { ...native, name: `${code.owner.name}.${code.name}` } : [];
  });
}

/** A marked name stays whole, so that the page tells exactly which natives have no test. */
function withTypesStarred(names: readonly string[]): string[] {
  const starred = names.map((name) => (name.endsWith(UNTESTED) ? name : name.replace(TYPE_WORD, '\\*')));
  const isFamily = (name: string): boolean => starred.indexOf(name) !== starred.lastIndexOf(name);
  return names.map((name, at) => (isFamily(starred[at] as string) ? (starred[at] as string) : name));
}

function wrapped(text: string): string {
  return text.replace(new RegExp(`(.{1,${WIDTH}})(?: |$)`, 'g'), '$1\n');
}

function gamesText(titles: readonly string[], all: number): string {
  return titles.length === all ? 'all games' : titles.join(' and ');
}

/** `games` has each game's natives, by its title. */
function paragraph(
  script: string,
  games: ReadonlyMap<string, readonly WorldNative[]>,
  untested: ReadonlySet<string>,
): string {
  const sentences = (['simulated', 'recorded'] as const).flatMap((support) => {
    const functions = new Map<string, { name: string; titles: Set<string> }>();
    for (const [title, natives] of games) {
      for (const { name } of natives.filter((one) => one.support === support && one.name.startsWith(`${script}.`))) {
        const key = name.toLowerCase();
        const shown = name.slice(script.length + 1) + (untested.has(key) ? UNTESTED : '');
        entryOf(functions, key, () => ({ name: shown, titles: new Set<string>() })).titles.add(title);
      }
    }
    const groups = new Map<string, string[]>();
    for (const { name, titles } of [...functions.values()].sort((a, b) => b.titles.size - a.titles.size)) {
      entryOf(groups, gamesText([...titles], games.size), () => []).push(name);
    }
    return [...groups].map(([where, names]) => {
      const shown = [...new Set(BY_TYPE.test(script) ? withTypesStarred(names) : names)].sort();
      return `_${support === 'simulated' ? 'In' : 'Recorded in'} ${where}:_ ${shown.join(', ')}.`;
    });
  });
  return wrapped(`**${script}.** ${sentences.join(' ')}`);
}

/** The natives that the page marks as having no test, in lower case. */
export function markedIn(page: string): Set<string> {
  const paragraphs = [...page.matchAll(/^\*\*(\S+)\.\*\*(.*?)(?:\n\n|$(?!\n.))/gms)];
  const marks = new RegExp(`\\w+(?=${UNTESTED})`, 'g');
  return new Set(
    paragraphs.flatMap(([, script, text = '']) =>
      (text.match(marks) ?? []).map((name) => `${script}.${name}`.toLowerCase()),
    ),
  );
}

/** The page, with its list made anew. `untested` is in lower case. */
export async function withNativesList(page: string, untested: ReadonlySet<string>): Promise<string> {
  const games = new Map<string, WorldNative[]>();
  for (const id of ['skyrim', 'fallout4', 'starfield']) {
    const installed = await bareGame(id);
    games.set(installed.game.title, declaredNatives(installed));
  }
  const scripts = new Set([...games.values()].flat().map(({ name }) => name.slice(0, name.indexOf('.'))));
  const listed = [...scripts].filter((script) => !DOCUMENTED_APART.test(script)).sort();
  const paragraphs = listed.map((script) => paragraph(script, games, untested));
  return [`${page.split(MARK)[0]}${MARK}\n`, ...paragraphs].join('\n');
}
