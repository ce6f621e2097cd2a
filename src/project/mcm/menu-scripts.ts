import { namesAncestor } from '../../papyrus/semantics/lineage';
import type { Mod } from '../mod';
import { packagesOf } from '../packages';
import { allScripts } from '../plan';
import { scriptNamer } from '../script-names';

/** A script is known by its declarations, so nothing needs compiling. */
export function scriptExtends(name: string, ancestor: string, { scripts }: Mod): boolean {
  const key = ancestor.toLowerCase();
  return namesAncestor(scripts.library.lineage(name.toLowerCase()), key);
}

/** The names of the mod's own scripts that have a source. */
export function ownScripts({ plan }: Mod): string[] {
  return allScripts(plan).map(scriptNamer(plan.settings.imports));
}

/** The mod's scripts that extend `ancestor` and are not just the base of another of them. */
export function leafScriptsExtending(ancestor: string, mod: Mod): string[] {
  const { game } = mod.plan;
  const found = ownScripts(mod).filter(
    (name) => !packagesOf(game).has(name.toLowerCase()) && scriptExtends(name, ancestor, mod),
  );
  return found.filter((name) => !found.some((other) => other !== name && scriptExtends(other, name, mod)));
}
