import type { FileTree } from '../data/file-tree';
import type { GameProfile } from '../games/profile';
import { laterGameHint } from '../papyrus/syntax/tokens';
import { type Diagnostic, unlessFaulty } from '../text/diagnostic';
import { compilerFor } from './compiler-for';
import type { Settings } from './settings';

const SAMPLE_SIZE = 25;
/** Errors that a script gets for belonging to another game, and seldom for a slip of the hand. */
const FOREIGN_CODES = new Set([
  'unknown-script',
  'unknown-function',
  'unknown-member',
  'unknown-event',
  'unknown-flag',
  'bad-override',
]);

/** The game whose language and engine classes the scripts fit best. The first wins a tie. */
export function guessGame(
  games: readonly GameProfile[],
  scripts: readonly string[],
  settingsFor: (game: GameProfile) => Settings,
  files: FileTree,
): GameProfile {
  const stride = Math.ceil(scripts.length / SAMPLE_SIZE);
  const sample = scripts.filter((_, index) => index % stride === 0);
  let best = { game: games[0] as GameProfile, misfits: Number.POSITIVE_INFINITY };
  for (const game of games) {
    const settings = settingsFor(game);
    const compiler = compilerFor({ settings }, files);
    const findings = sample.flatMap((path) => {
      const file = unlessFaulty(() => files.text(path, settings.codePage));
      return file ? compiler.analyze({ ...file, location: path }).context.reporter.diagnostics : [];
    });
    const misfits = findings.filter(
      (finding) => FOREIGN_CODES.has(finding.code) || isLaterSyntax(finding, game),
    ).length;
    if (misfits < best.misfits) best = { game, misfits };
    if (misfits === 0) break;
  }
  return best.game;
}

/** Whether a syntax error stands on what only a later game has: a keyword, a namespace or a remote event. */
function isLaterSyntax({ code, excerpt, column, length }: Diagnostic, { syntax }: GameProfile): boolean {
  if (code !== 'syntax') return false;
  const token = excerpt.slice(column, column + length).toLowerCase();
  const isExtension = token === ':' || (token === '.' && /^\s*event\b/i.test(excerpt));
  return (isExtension && !syntax.extended) || laterGameHint(token, syntax) !== undefined;
}
