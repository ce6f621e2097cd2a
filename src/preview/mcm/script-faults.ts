import { ownScripts } from '../../project/mcm/menu-scripts';
import type { Mod } from '../../project/mod';
import { allScripts } from '../../project/plan';
import type { Diagnostic } from '../../text/diagnostic';

/**
 * The first error of each of the mod's scripts that these name, directly or through others. Syntax errors come first,
 * since a declaration that cannot be read also breaks each script that uses it.
 */
export function faultsReachedFrom(roots: readonly string[], mod: Mod): Diagnostic[] {
  const paths = allScripts(mod.plan);
  const sources = new Map(ownScripts(mod).map((name, index) => [name.toLowerCase(), paths[index] as string]));
  const reached = new Set(roots.map((name) => name.toLowerCase()));
  for (const key of reached) {
    const path = sources.get(key);
    for (const named of path ? mod.scripts.namedBySource(path) : []) if (sources.has(named)) reached.add(named);
  }
  const isSyntax = ({ code }: Diagnostic): number => Number(code === 'syntax');
  return [...reached].flatMap((key) => mod.scripts.errorsOf(key)[0] ?? []).sort((a, b) => isSyntax(b) - isSyntax(a));
}
