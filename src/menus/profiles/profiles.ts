import { inputError } from '../../text/diagnostic';
import { didYouMean } from '../../text/suggest';
import { fallout3, newVegas } from './fallout';
import { oblivion } from './oblivion';
import type { MenuGame, MenuProfile } from './profile';

const PROFILES: Readonly<Record<MenuGame, () => MenuProfile>> = { oblivion, fallout3, newvegas: newVegas };

/** Selectors, tags, entities and texture folders that the menus of only one engine use. */
const OBLIVION_SIGNS = [
  'src="(?:strings|menu)\\(',
  '<(?:listclip|depth3d|xscroll|focusinset|xxn\\w+|user(?:1[7-9]|2\\d))>',
  '&(?:xboxhint|(?:pause|magic|options|alchemy|enchantment|persuasion|negotiate|hudinfo|hudsubtitle|generic)menu);',
  '>\\s*menus[\\\\/]',
].join('|');
const FALLOUT_SIGNS = [
  'src="(?:io|globals|grandparent)\\(',
  '<(?:hotrect\\s|(?:systemcolor|brightness|texatlas|rotateangle)>)',
  '&(?:hudmain|hudalt|pipboy|(?:no)?glow_branch|(?:start|vats|barter)menu);',
  '>\\s*interface[\\\\/]',
].join('|');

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
  const count = (signs: string): number => text.match(new RegExp(signs, 'gi'))?.length ?? 0;
  return count(OBLIVION_SIGNS) - count(FALLOUT_SIGNS);
}
