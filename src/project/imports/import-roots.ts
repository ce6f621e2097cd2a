import { basename, dirname, sep } from 'node:path';
import type { FileTree } from '../../data/file-tree';
import type { Listing } from '../../data/listing';
import { pathKey } from '../../host/paths';
import { unlessFaulty } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';

/** A folder in which scripts are looked for. */
export interface ImportRoot {
  readonly path: string;
  /** In lower case: the namespace that the folder holds under a name of its own, or empty. */
  readonly namespace: string;
  /** The only files that are in that namespace, if the folder holds others too. */
  readonly only?: readonly string[];
}

const MOST_FOLDERS_SEARCHED = 20;
/** How the Creation Kit names the scripts that it writes for fragments. */
const FRAGMENT_FILE = /^(?:QF|TIF|SF|PF|PRKF|TERM)_/i;

/**
 * The root for a folder of scripts. People often name a namespace's own folder, or keep a namespace in a
 * repository of another name, so one of its scripts is asked where it thinks it is.
 */
export function rootOf(folder: string, files: FileTree, looksDeeper = true): ImportRoot {
  const queue = [{ path: folder, depth: 0 }];
  for (const [index, { path, depth }] of queue.entries()) {
    const listing = files.list(path);
    const names = listing.withExtension('.psc');
    const sample = names.find((name) => !FRAGMENT_FILE.test(name)) ?? names[0];
    if (sample) return climb(folder, declaredNamespace(listing.child(sample), files).slice(0, -depth || undefined));
    if (!looksDeeper || index >= MOST_FOLDERS_SEARCHED) break;
    queue.push(...files.subfolders(listing).map((child) => ({ path: child, depth: depth + 1 })));
  }
  return { path: folder, namespace: '' };
}

/** Authors often publish all their scripts in one folder, with the fragments taken out of their namespaces' folders. */
export function rootsOfLooseFragments(listing: Listing, files: FileTree): ImportRoot[] {
  const byNamespace = new Map<string, string[]>();
  const names = /[\\/]fragments[\\/]/i.test(listing.path) ? [] : listing.withExtension('.psc');
  for (const path of names.filter((name) => FRAGMENT_FILE.test(name)).map((name) => listing.child(name))) {
    const namespace = declaredNamespace(path, files);
    if (namespace.includes('fragments')) entryOf(byNamespace, namespace.join(':'), () => []).push(path);
  }
  return Array.from(byNamespace, ([namespace, only]) => ({ path: listing.path, namespace, only }));
}

export function rootOfScript(path: string, files: FileTree): ImportRoot {
  return climb(dirname(path), declaredNamespace(path, files));
}

/** A script's name at a glance, without parsing it; empty if it has none. */
export function declaredName(text: string): string {
  const header = /;\/|;.*|\bscriptname[ \t]+([\w:]+)/gi;
  for (let match = header.exec(text); match; match = header.exec(text)) {
    if (match[1]) return match[1];
    if (match[0] !== ';/') continue;
    const close = text.indexOf('/;', header.lastIndex);
    header.lastIndex = close < 0 ? text.length : close + 2;
  }
  return '';
}

function declaredNamespace(path: string, files: FileTree): string[] {
  // The file's fault is reported if it is ever compiled or imported.
  const text = unlessFaulty(() => files.text(path))?.source.text ?? '';
  return declaredName(text).toLowerCase().split(':').slice(0, -1);
}

function climb(folder: string, namespace: string[]): ImportRoot {
  let path = folder;
  while (namespace.at(-1) === basename(path).toLowerCase()) {
    namespace.pop();
    path = dirname(path);
  }
  return { path, namespace: namespace.join(':') };
}

/** The first of each root. */
export function distinctRoots(roots: readonly ImportRoot[]): ImportRoot[] {
  const byPlace = new Map<string, ImportRoot>();
  for (const root of roots) {
    const place = `${root.namespace}\n${pathKey(root.path)}`;
    if (!byPlace.has(place)) byPlace.set(place, root);
  }
  return [...byPlace.values()];
}

/** A file's path as far as its namespace goes, which in a folder that stands for a namespace is not its real one. */
export function locationOf(path: string, roots: readonly ImportRoot[]): string {
  const root = roots.find(
    ({ path: folder, namespace, only }) => namespace && (only?.includes(path) ?? path.startsWith(folder + sep)),
  );
  return root ? root.namespace + path.slice(root.path.length) : path;
}
