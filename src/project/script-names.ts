import { dirname, sep } from 'node:path';
import type { FileTree } from '../data/file-tree';
import { type Diagnostic, fileDiagnostic } from '../text/diagnostic';
import type { ImportRoot } from './imports/import-roots';

/** The name that a script's place gives it: its path below the nearest root, with colons for slashes. */
export function scriptNamer(roots: readonly ImportRoot[]): (path: string) => string {
  const prefixes = new Map(
    roots.flatMap(({ path, namespace, only = [path] }) =>
      only.map((each) => [each, namespace && `${namespace}:`] as const),
    ),
  );
  const prefixOf = (folder: string): string | undefined => {
    const known = prefixes.get(folder);
    if (known !== undefined || dirname(folder) === folder) return known;
    const outer = prefixOf(dirname(folder));
    const prefix = outer === undefined ? undefined : `${outer}${folder.slice(folder.lastIndexOf(sep) + 1)}:`;
    if (prefix !== undefined) prefixes.set(folder, prefix);
    return prefix;
  };
  return (path) => {
    const slash = path.lastIndexOf(sep);
    return (prefixes.get(path) ?? prefixOf(path.slice(0, slash)) ?? '') + path.slice(slash + 1, -'.psc'.length);
  };
}

/** Keeps one file of each name, since two would compile to the same `.pex`: the one that other scripts import. */
export function withoutNamesakes(
  paths: readonly string[],
  roots: readonly ImportRoot[],
  files: FileTree,
  diagnostics: Diagnostic[],
): string[] {
  const nameOf = scriptNamer(roots);
  const rank = (path: string): number => {
    const holders = roots.filter((root) => path.startsWith(root.path + sep));
    return roots.indexOf(
      holders.reduce(
        (nearest, root) => (root.path.length > nearest.path.length ? root : nearest),
        holders[0] as ImportRoot,
      ),
    );
  };
  const chosen = new Map<string, string>();
  for (const path of new Set(paths)) {
    const key = nameOf(path).toLowerCase();
    const rival = chosen.get(key);
    const [kept, dropped] = rival !== undefined && rank(rival) <= rank(path) ? [rival, path] : [path, rival];
    chosen.set(key, kept);
    // Mods keep a staged copy of their sources, which is worth a word only once it differs.
    if (dropped && !files.isSame(kept, dropped))
      diagnostics.push(
        fileDiagnostic(
          'warning',
          'duplicate-script',
          `this file is left out, because ${kept} is the same script, with other text`,
          dropped,
        ),
      );
  }
  return [...chosen.values()];
}

/** A plugin or a script can name anything, and the name becomes a path. */
export function isScriptName(name: string): boolean {
  return /^[\w:]+$/.test(name);
}
