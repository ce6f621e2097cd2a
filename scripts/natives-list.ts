// What Sedge implements of each game's scripts, as the last part of docs/natives.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openForTesting } from '../src/testing/open';
import type { InstalledGame } from '../src/world/core/installed-game';
import type { WorldNative } from '../src/world/core/natives';

const MARK = '<!-- The rest is written by: npm run census -- --write -->';
const WIDTH = 120;
const UNTESTED = '†';
/** These have pages of their own. */
export const DOCUMENTED_APART = /^(?:Sedge|SKI_|MCM)/;
const BY_TYPE = /^(?:StorageUtil|JsonUtil|PapyrusUtil)$/;
const TYPE_WORD = /Int|Float|String|Form|Bool|Alias|Actor|ObjRef/;

/** A game with no mod, and with the functions for testing. */
export async function bareGame(game: string): Promise<InstalledGame> {
  const folder = mkdtempSync(join(tmpdir(), 'sedge-'));
  try {
    const { installed } = await openForTesting(folder, { game, environment: { SEDGE_STEAM_DIR: folder } });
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

function paragraph(
  script: string,
  skyrim: readonly WorldNative[],
  fallout4: readonly WorldNative[],
  untested: ReadonlySet<string>,
): string {
  const sentences = (['simulated', 'recorded'] as const).flatMap((support) => {
    const [first, second] = [skyrim, fallout4].map((natives) =>
      natives
        .filter((native) => native.support === support && native.name.startsWith(`${script}.`))
        .map(({ name }) => name.slice(script.length + 1)),
    ) as [string[], string[]];
    const among = (others: string[]) => (name: string) =>
      others.some((other) => other.toLowerCase() === name.toLowerCase());
    const groups = {
      'both games': first.filter(among(second)),
      Skyrim: first.filter((name) => !among(second)(name)),
      'Fallout 4': second.filter((name) => !among(first)(name)),
    };
    return Object.entries(groups).flatMap(([games, names]) => {
      const marked = names.map((name) => (untested.has(`${script}.${name}`.toLowerCase()) ? name + UNTESTED : name));
      const shown = [...new Set(BY_TYPE.test(script) ? withTypesStarred(marked) : marked)].sort();
      const label = support === 'simulated' ? `In ${games}` : `Recorded in ${games}`;
      return shown.length > 0 ? `_${label}:_ ${shown.join(', ')}.` : [];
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
  const skyrim = declaredNatives(await bareGame('skyrim'));
  const fallout4 = declaredNatives(await bareGame('fallout4'));
  const scripts = new Set([...skyrim, ...fallout4].map(({ name }) => name.slice(0, name.indexOf('.'))));
  const listed = [...scripts].filter((script) => !DOCUMENTED_APART.test(script)).sort();
  const paragraphs = listed.map((script) => paragraph(script, skyrim, fallout4, untested));
  return [`${page.split(MARK)[0]}${MARK}\n`, ...paragraphs].join('\n');
}
