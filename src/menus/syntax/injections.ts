import { baseName, dataPath } from '../../data/paths';
import type { Advice } from '../../text/advice';
import type { SourceFile } from '../../text/source-file';
import type { MenuData } from '../files/menu-data';
import { PREFABS } from '../files/menu-data';
import { brief, type Findings, type Place } from '../findings';
import type { MenuProfile } from '../profiles/profile';

/** An entry of UIO's lists whose condition holds: a prefab to be included at the end of a tile. */
export interface Injection {
  readonly place: Place;
  /** As written, and on disk. */
  readonly src: string;
  readonly file: string;
  /** The name of the menu that takes it; empty if `hostPath` gives a path in Data instead. */
  readonly menu: string;
  readonly hostPath: string;
  /** Empty for the end of the file. */
  readonly tile: string;
}

const SUPPORTED = 'uio/supported.txt';
const PUBLIC = 'uio/public';
const MENU_FOLDERS = ['menus', 'menus/main', 'menus/options', 'menus/dialog', 'menus/chargen'];
const CONDITION_PART = /[()]|&&|\|\||(?:[^()&|\t]|&(?!&))+/g;
const DEEPEST_CONDITION = 16;

/** The files on disk that list injections, in the order in which UIO reads them. */
export function injectionLists(files: MenuData): string[] {
  const names = files.list(PUBLIC).filter((name) => /\.txt$/i.test(name));
  return [SUPPORTED, ...names.sort().map((name) => `${PUBLIC}/${name}`)].flatMap((path) => files.find(path) ?? []);
}

/** An entry is two lines: `prefab::Menu[::tile]` or `prefab::@path[::tile]`, and then a condition. */
export function readInjections(
  source: SourceFile,
  files: MenuData,
  profile: MenuProfile,
  findings: Findings,
): Injection[] {
  const injections: Injection[] = [];
  const lines = [...source.text.matchAll(/[^\s;][^\r\n]*|;[^\n]*/g)].filter(([line]) => !line.startsWith(';'));
  for (let index = 0; index < lines.length; index++) {
    const { 0: line, index: start } = lines[index] as RegExpExecArray;
    const place = { source, start, end: start + line.trimEnd().length };
    const skip = (cause: string, advice?: Advice): void =>
      findings.warning('bad-injection', place, `UIO skips this line: ${cause}`, advice);
    const [src = '', target = '', tile = ''] = line.split(/:+/).map((part) => part.trim());
    if (target === '') {
      skip('it is not of the form prefab.xml::MenuName');
      continue;
    }
    const condition = lines[++index]?.[0];
    const isPath = target.startsWith('@');
    const [path, hostPath] = [dataPath(PREFABS, src), isPath ? dataPath('menus', target.slice(1)) : ''];
    const file = path && files.find(path);
    if (path === undefined || hostPath === undefined)
      findings.error(
        'outside-data',
        place,
        `${brief(path === undefined ? src : target)} leads out of the data folders`,
      );
    else if (condition === undefined || condition.includes('::'))
      skip('the next line must be a condition, such as true');
    else if (!isPath && !profile.menuClasses.has(target.toLowerCase()))
      skip(
        `there is no menu ${brief(target)}`,
        findings.suggest(target, () => profile.menuClasses.keys()),
      );
    else if (isPath && tile === '' && !hostPath.toLowerCase().startsWith(PREFABS))
      skip('it names no tile of that menu');
    else if (!file) {
      // UIO's own list names every mod that it knows, installed or not.
      if (source.path !== files.find(SUPPORTED)) skip(`there is no ${brief(path)}`);
    } else if (holds(condition, files))
      injections.push({ place, src, file, menu: isPath ? '' : target, hostPath, tile: tile || (isPath ? '' : target) });
  }
  return injections;
}

/** The name of the menu that takes an injection. */
export function menuOf({ menu, hostPath }: Injection): string {
  return menu || menuNameOf(hostPath);
}

/** The file on disk that takes an injection, if it is here. */
export function hostOf({ menu, hostPath }: Injection, files: MenuData): string | undefined {
  if (hostPath) return files.find(hostPath);
  for (const folder of MENU_FOLDERS) {
    const name = files.list(folder).find((entry) => /\.xml$/i.test(entry) && isSame(menuNameOf(entry), menu));
    if (name) return files.find(`${folder}/${name}`);
  }
  return undefined;
}

export function isSame(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** The games name their files after their menus. */
function menuNameOf(path: string): string {
  return baseName(path).replace(/_|\.xml$/gi, '');
}

/** UIO has no precedence: an operator that settles the answer skips the rest of its brackets. */
function holds(condition: string, files: MenuData): boolean {
  const levels = [{ value: false, isSettled: false }];
  for (const [written] of condition.matchAll(CONDITION_PART)) {
    const part = written.trim();
    const inner = part === ')' && levels.length > 1 ? levels.pop() : undefined;
    const level = levels[levels.length - 1] as (typeof levels)[number];
    if (part === '(' && levels.push({ value: false, isSettled: false }) > DEEPEST_CONDITION) return false;
    if (level.isSettled || part === '(' || part === '') continue;
    if (part === '&&' || part === '||') level.isSettled = level.value === (part === '||');
    else if (inner) level.value = inner.value;
    else if (part !== ')') level.value = part.startsWith('!') ? !isSo(part.slice(1).trim(), files) : isSo(part, files);
  }
  return levels[0]?.value ?? false;
}

/** A plugin counts as loaded if it is in a data folder. */
function isSo(term: string, files: MenuData): boolean {
  const has = (folder: string, name: string): boolean => files.find(dataPath(folder, name) ?? '') !== undefined;
  const word = term.toLowerCase();
  if (word.startsWith('?')) return word === '?falloutnv.esm' || has('', term.slice(1));
  if (word.startsWith('#')) return has(PREFABS, term.slice(1));
  if (word === 'darn') return has(PREFABS, 'DUINVSettings.xml');
  if (word === 'vui+') return has(PREFABS, 'VUI+/settings.xml');
  return word === 'ohud' ? has('', 'oHUD.esm') : word === 'true';
}
