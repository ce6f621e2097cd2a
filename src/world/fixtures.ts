// These make and find things by the names that a user wrote, and throw a Halt for a name that is wrong.

import { sameName } from '../text/caseless';
import { didYouMean } from '../text/suggest';
import type { Callable } from '../vm/callable';
import type { Instance } from '../vm/instance';
import { Halt } from '../vm/natives';
import type { ScriptClass } from '../vm/script-class';
import { createForm } from './actors/actor';
import type { Form, GameObject } from './core/objects';
import type { World } from './core/world';
import { QUEST } from './quests/quests';

export function requireClass({ program, engine }: World, name: string): ScriptClass {
  const script = program.findClass(name);
  if (script) return script;
  throw new Halt(`there is no script ${name}, or one that it extends is missing${didYouMean(name, engine.names())}`);
}

export function requireFunction(script: ScriptClass, name: string, stateKey = ''): Callable {
  const code = script.findFunction(name.toLowerCase(), stateKey);
  if (code) return code;
  const names: string[] = [];
  for (let owner: ScriptClass | undefined = script; owner; owner = owner.parent) {
    names.push(...owner.ownFunctions().map((known) => known.name));
  }
  throw new Halt(`${script.name} has no function ${name}${didYouMean(name, names)}`);
}

/** `fullName` is `Script.Function`. */
export function requireNamedFunction(world: World, fullName: string): { script: ScriptClass; code: Callable } {
  const dot = fullName.lastIndexOf('.');
  if (dot < 1) throw new Halt(`"${fullName}" must name a script and a function, as in Debug.Notification`);
  const script = requireClass(world, fullName.slice(0, dot));
  return { script, code: requireFunction(script, fullName.slice(dot + 1)) };
}

export function requireForm({ forms }: World, editorId: string): Form {
  const form = forms.findByEditorId(editorId);
  if (form) return form;
  throw new Halt(`no plugin at hand has a form with the editor id ${editorId}`);
}

/** The name as the list spells it. */
export function oneOf<Name extends string>(names: readonly Name[], name: string, what: string): Name {
  const found = names.find((known) => sameName(known, name));
  if (found) return found;
  throw new Halt(`"${name}" is not ${what}${didYouMean(name, names)}`);
}

export function present(form: Form | null): Form {
  if (!form) throw new Halt('the form is None');
  return form;
}

export function newForm(world: World, className: string, editorId = ''): Form {
  const script = requireClass(world, className);
  if (!world.scripts.isEngineClass(script) || !script.is('form'))
    throw new Halt(`${script.name} is not a class of the engine's forms`);
  return createForm(world, script, editorId);
}

/** A new form that the script fits, with the script on it and its OnInit not yet run. */
export function newScripted(world: World, script: ScriptClass): Instance {
  const engineClass = world.scripts.engineClassOf(script);
  const form = newForm(
    world,
    engineClass?.is('form') && engineClass.name !== 'Form' ? engineClass.name : 'Quest',
    script.name,
  );
  if (form.is('Quest')) QUEST.of(form).isRunning = true;
  return attachScript(form, script);
}

export function attachScript(object: GameObject, script: ScriptClass): Instance {
  const { scripts } = object.world;
  if (scripts.fits(script, object)) return scripts.attach(object, script);
  throw new Halt(`Unable to bind script ${script.name} to ${object.describe()} because their base types do not match`);
}
