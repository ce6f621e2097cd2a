// Starfield's engine grew from Fallout 4's, so it has each of that game's natives that it declares in the same way.

import { Declarations } from '../../games/declarations';
import { FALLOUT4 } from '../../games/fallout4';
import type { GameProfile } from '../../games/profile';
import { entryOf } from '../../text/maps';
import type { WorldNative } from '../core/natives';

/** Declared alike, but not known to mean the same. Levels cost other amounts of experience. */
const OTHER_MEANING = new Set(['game.rewardplayerxp', 'game.getxpforlevel']);

const MEMBER = /^(.*?)(?:function|property) (\w+)(\(.*\))?/gm;
const DEFAULT_VALUE = /=(?:"[^"]*"|[^,)]*)/g;

/** Gives the types and the parameters' names of a function or a property. Names are in lower case. */
function signaturesOf({ engineApi }: GameProfile): (script: string, member: string) => string | undefined {
  const declarations = new Declarations(engineApi());
  const scripts = new Map<string, Map<string | undefined, string>>();
  const read = (script: string): Map<string | undefined, string> => {
    const members = (declarations.papyrusOf(script) ?? '').toLowerCase().matchAll(MEMBER);
    return new Map(
      Array.from(members, ([, type, name, given = '']) => [name, type + given.replace(DEFAULT_VALUE, '')]),
    );
  };
  return (script, member) => entryOf(scripts, script, () => read(script)).get(member);
}

/** Tells whether a native that was written for Fallout 4 holds for a later game. */
export function inheritedBy(game: GameProfile): (native: WorldNative) => boolean {
  const [before, now] = [signaturesOf(FALLOUT4), signaturesOf(game)];
  return ({ name }) => {
    const [script = '', member = ''] = name.toLowerCase().split('.');
    const signature = now(script, member);
    return signature !== undefined && signature === before(script, member) && !OTHER_MEANING.has(`${script}.${member}`);
  };
}
