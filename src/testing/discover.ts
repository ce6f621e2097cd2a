import { TEST_BASE } from '../packages/package';
import { namesAncestor } from '../papyrus/semantics/lineage';
import type { Mod } from '../project/mod';
import { scriptNamer } from '../project/script-names';
import type { InstalledMod } from '../project/simulation/install';
import { distinctNames } from '../text/caseless';
import { type Diagnostic, InputError, unlessFaulty } from '../text/diagnostic';
import type { Callable } from '../vm/callable';
import type { ScriptClass } from '../vm/script-class';

const LILAC = 'lilac';

export interface TestFunction {
  readonly code: Callable;
  readonly file: string;
  readonly line: number;
}

export interface Suite {
  readonly script: ScriptClass;
  /** A Lilac suite names its cases only as it runs. */
  readonly tests: readonly TestFunction[] | 'lilac';
}

export interface Discovery {
  readonly suites: readonly Suite[];
  /** Test scripts that do not compile, each with its errors. */
  readonly broken: readonly { readonly name: string; readonly errors: readonly Diagnostic[] }[];
}

/** The names of the mod's own scripts: its sources, and its compiled scripts if those are what runs. */
function ownScriptNames(mod: Mod): string[] {
  const { scripts, settings, wholeProject } = mod.plan;
  const names = scripts.map(scriptNamer(settings.imports));
  const usesPex = !wholeProject && (mod.scripts.prefersPex || scripts.length === 0);
  if (usesPex) names.push(...mod.scripts.compiledNames());
  return distinctNames(names).sort((a, b) => a.localeCompare(b, 'en'));
}

export function isTestScript(mod: Mod, name: string): boolean {
  const key = name.toLowerCase();
  const { library } = mod.scripts;
  if (key === TEST_BASE || key === LILAC) return false;
  if (!library.source.has(key)) {
    const parents = unlessFaulty(() => mod.scripts.lineage(key))?.map(({ object }) => object.parent.toLowerCase());
    return parents?.some((parent) => parent === TEST_BASE || parent === LILAC) ?? true;
  }
  const lineage = library.lineage(key);
  if ([TEST_BASE, LILAC].some((base) => namesAncestor(lineage, base))) return true;
  // A test whose first line is at fault must not go unnoticed.
  return (
    !library.script(key) && /\bSedgeTest\b/i.test(unlessFaulty(() => library.source.read(key).text) ?? 'SedgeTest')
  );
}

export function discover({ mod, installed }: InstalledMod): Discovery {
  const suites: Suite[] = [];
  const broken: Discovery['broken'][number][] = [];
  for (const name of ownScriptNames(mod).filter((name) => isTestScript(mod, name))) {
    try {
      const script = installed.program.findClass(name);
      if (script) suites.push({ script, tests: script.is(TEST_BASE) ? testsOf(mod, script) : LILAC });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const errors = mod.scripts.errorsOf(name);
      broken.push({ name, errors: errors.length > 0 ? errors : [error.diagnostic] });
    }
  }
  return { suites, broken };
}

/** In the order of the source, those of a parent first. */
function testsOf(mod: Mod, script: ScriptClass): TestFunction[] {
  const owners: ScriptClass[] = [];
  for (let owner: ScriptClass | undefined = script; owner?.is(TEST_BASE); owner = owner.parent) owners.unshift(owner);
  return owners.flatMap((owner) => {
    const source = owner.file.origin === 'source' ? mod.scripts.library.script(owner.type.key) : undefined;
    const located = (code: Callable): TestFunction => {
      const node = source?.whole.findFunction(code.name.toLowerCase());
      return {
        code,
        file: owner.file.path ?? '',
        line: source && node ? source.source.lineAt(node.start) : (code.lines[0] ?? 0),
      };
    };
    const isTest = (code: Callable): boolean =>
      /^test/i.test(code.name) && script.findFunction(code.name.toLowerCase()) === code;
    return owner
      .ownFunctions()
      .filter(isTest)
      .map(located)
      .sort((a, b) => a.line - b.line);
  });
}
