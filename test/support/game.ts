import { Declarations } from '../../src/games/declarations';
import { gameNamed } from '../../src/games/games';
import { compile, readPex } from '../../src/index';
import { LoadOrder } from '../../src/plugin/load-order';
import { entryText } from '../../src/vm/log';
import { InstalledGame } from '../../src/world/core/installed-game';
import { Session } from '../../src/world/core/session';
import { engineFeatures } from '../../src/world/features';

export function compiled(sources: Record<string, string>, options = {}) {
  const { files, diagnostics } = compile(sources, { game: 'skyrim', ...options });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(JSON.stringify(errors));
  return files.map(({ bytes }) => readPex(bytes));
}

const engineClasses = new Map();

function engineClass(game, key) {
  const known = `${game.id} ${key}`;
  const text = engineClasses.has(known) ? undefined : new Declarations(game.engineApi()).papyrusOf(key);
  if (text) {
    const [pex] = compiled({ [`${key}.psc`]: text }, { game: game.id });
    engineClasses.set(known, { pex, object: pex.objects[0], path: undefined, origin: 'engine' });
  }
  return engineClasses.get(known);
}

/** A new game with some compiled scripts and no disk, for the tests that need hundreds. */
export function sessionOf(pexFiles, { game: gameName = 'skyrim', seed = undefined } = {}) {
  const game = gameNamed(gameName);
  const findScript = (key) => {
    const pex = pexFiles.find(({ objects }) => objects[0]?.name.toLowerCase() === key);
    return pex ? { pex, object: pex.objects[0], path: `${key}.pex`, origin: 'pex' } : engineClass(game, key);
  };
  const log: string[] = [];
  const installed = new InstalledGame({
    game,
    findScript,
    loadOrder: new LoadOrder([]),
    features: engineFeatures(game),
  });
  const session = new Session(installed, { scheduleSeed: seed, log: (entry) => log.push(entryText(entry)) });
  session.newGame();
  return { session, log };
}
