import { confined, DataFolder } from '../data/data-folder';
import type { InstalledMod } from '../project/simulation/install';
import { readSaveFile } from '../project/simulation/save-file';
import { InputError } from '../text/diagnostic';
import type { Callable } from '../vm/callable';
import type { Instance } from '../vm/instance';
import { located } from '../vm/log';
import { toValue } from '../vm/marshal';
import { Halt } from '../vm/natives';
import type { ScriptClass } from '../vm/script-class';
import type { ValueType } from '../vm/types';
import type { GameObject } from '../world/core/objects';
import type { World } from '../world/core/world';
import { newScripted } from '../world/fixtures';
import { readForScript, scriptPath } from '../world/scripting/text-files';
import { type RunOptions, TestRun } from './test-run';

/** Runs one test function in a fresh world. */
export function runSedgeTest(game: InstalledMod, script: ScriptClass, test: Callable, options: RunOptions): TestRun {
  const run = new TestRun(game.openSession({ scheduleSeed: options.seed }), options);
  try {
    if (test.parameterCount > 0) run.fail(`${test.name} has parameters, and a test can take none`);
    else runPhases(game, run, script, test);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    run.fail(located(error));
  }
  return run;
}

function runPhases(game: InstalledMod, run: TestRun, script: ScriptClass, test: Callable): void {
  const phase = setUpGame(game, run, script);
  phase(test);
  // An error in an event that the test set off is the test's.
  run.settle();
  phase(script.findFunction('teardown'));
}

/** Begins the game between the script's BeforeGame and SetUp, and returns a way to run its other functions. */
export function setUpGame({ mod }: InstalledMod, run: TestRun, script: ScriptClass): (code?: Callable) => void {
  let host = newScripted(run.world, script).handle as GameObject;
  const self = (): Instance => run.world.counterpart(host)?.instances[0] as Instance;
  const phase = (code: Callable | undefined): void => {
    if (!code || code.parameterCount > 0 || run.hasEnded) return;
    run.awaitStack(run.world.machine.call(code, code.body.isGlobal ? null : self(), []).id);
  };

  let save: string | undefined;
  run.acceptSave = (path) => {
    const roots = [mod.plan.folder, mod.dataFolder];
    const data = new DataFolder(
      mod.files,
      roots.map((root) => ({ root })),
    );
    const found = data.find(scriptPath(path));
    save = found && readForScript(() => confined(data, found, path));
    if (!save) throw new Halt(`there is no save ${path} in ${mod.plan.folder}`);
  };
  phase(script.findFunction('beforegame'));
  run.acceptSave = undefined;
  if (run.hasEnded) return phase;
  if (save) {
    run.load(readSaveFile(save, mod.files), save);
    host = newScripted(run.world, script).handle as GameObject;
  } else {
    run.world.begin(false);
  }

  fillByEditorId(self());
  run.world.scripts.initialize(self());
  run.settle();
  run.isStartingUp = false;
  phase(script.findFunction('setup'));
  return phase;
}

/** As the Creation Kit's Auto-Fill does, and else with what the mod's own properties of that name hold. */
function fillByEditorId(instance: Instance): void {
  const { world } = instance.handle as GameObject;
  for (const { name, type, index } of instance.script.variables) {
    const property = type.kind === 'object' ? /^::(.+)_var$/.exec(name)?.[1] : undefined;
    if (!property || instance.variables[index]) continue;
    const object = objectNamed(world, property, type);
    instance.variables[index] = toValue(world.program, object, type);
    const why = object ? `that is no ${type.name}` : 'no plugin at hand has a form of that name';
    if (!instance.variables[index])
      world.note('skipped', instance, `its property ${property} starts as None, as ${why}`);
  }
}

function objectNamed({ forms, session, program }: World, name: string, type: ValueType): GameObject | undefined {
  const form = forms.findByEditorId(name);
  const declared = program.findClass(type.key);
  if (form && declared) form.assume(declared);
  const named = form ? undefined : session.installed.borrowed.find(name);
  const held = forms.find(named?.form);
  return form ?? (held && named?.alias !== undefined ? forms.alias(held, named.alias) : held);
}
