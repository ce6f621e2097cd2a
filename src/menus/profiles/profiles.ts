import { inputError } from '../../text/diagnostic';
import { didYouMean } from '../../text/suggest';
import { fallout3, newVegas } from './fallout';
import { oblivion } from './oblivion';
import type { MenuGame, MenuProfile } from './profile';

const PROFILES: Readonly<Record<MenuGame, () => MenuProfile>> = { oblivion, fallout3, newvegas: newVegas };

/** Words that the menus of only one engine use. */
const OBLIVION_SIGNS =
  /src="(?:strings|menu)\(|<(?:listclip|depth3d|xscroll|focusinset|xxn\w+|user(?:1[7-9]|2\d))>|&xboxhint;|>\s*menus[\\/]/gi;
const FALLOUT_SIGNS =
  /src="(?:io|globals|grandparent)\(|<(?:hotrect\s|(?:systemcolor|brightness|texatlas|rotateangle)>)|>\s*interface[\\/]/gi;

export function isMenuGame(name: string): boolean {
  return Object.hasOwn(PROFILES, name.toLowerCase());
}

export function profileNamed(name: string): MenuProfile {
  if (isMenuGame(name)) return PROFILES[name.toLowerCase() as MenuGame]();
  const hint = didYouMean(name, Object.keys(PROFILES)) || '; choose oblivion, fallout3 or newvegas';
  throw inputError('unknown-game', `${name} is not a game with menu XML${hint}`);
}

/** Above 0 if the text looks like Oblivion's, below if like a Fallout's. The two Fallouts cannot be told apart. */
export function leaningToOblivion(text: string): number {
  return (text.match(OBLIVION_SIGNS)?.length ?? 0) - (text.match(FALLOUT_SIGNS)?.length ?? 0);
}
