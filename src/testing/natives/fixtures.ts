import { type HostValue, Pause } from '../../vm/natives';
import type { ScriptClass } from '../../vm/script-class';
import type { Stack } from '../../vm/stack';
import { VarFloat } from '../../vm/values';
import { newActor } from '../../world/actors/actor';
import { raise } from '../../world/core/events';
import type { Feature } from '../../world/core/feature';
import { methods } from '../../world/core/natives';
import type { Form, GameObject } from '../../world/core/objects';
import type { World } from '../../world/core/world';
import {
  attachScript,
  newForm,
  newScripted,
  present,
  requireClass,
  requireForm,
  requireFunction,
} from '../../world/fixtures';
import { ADDED_ALIASES, aliasesOf } from '../../world/quests/aliases';
import { newReference } from '../../world/references/creation';
import { runOf } from '../test-run';

/** Waits for the OnInit of an object's scripts from `first` on, and returns the object. */
function initialized(object: GameObject, first: number, runsOnInit = true): Pause {
  const instances = runsOnInit ? object.instances.slice(first) : [];
  return new Pause(
    { stacks: instances.flatMap((one): Stack | [] => object.world.scripts.initialize(one) ?? []) },
    object,
  );
}

/** Fills in the arguments that the event's declaration has and the test did not give. */
export function raiseByName(target: GameObject, event: string, values: readonly HostValue[]): void {
  const { program } = target.world;
  const script = target.instances.find((one) => one.script.findFunction(event.toLowerCase()))?.script;
  const { parameters } = requireFunction(script ?? (program.findClass(target.className) as ScriptClass), event);
  raise(target, event, ...values, ...parameters.slice(values.length).map(() => undefined));
}

const push = (world: World, _self: GameObject, value: HostValue): number => runOf(world).pushed.push(value);

export const FIXTURES: Feature = {
  natives: methods(
    'SedgeTest',
    {
      NewActor: (world, _, name: string) => newActor(world, name),
      NewChild: (world, _, name: string) => newActor(world, name, true),
      NewReference: (world, _, base: Form | null) => newReference(world, base),
      NewForm: (world, _, className: string, editorId: string) => newForm(world, className, editorId),
      FindForm: (world, _, editorId: string) => requireForm(world, editorId),
      NewScripted(world, _, name: string, runsOnInit: boolean) {
        const form = newScripted(world, requireClass(world, name)).handle as Form;
        return initialized(form, form.instances.length - 1, runsOnInit);
      },
      AttachScript(world, _, target: Form | null, name: string, runsOnInit: boolean) {
        attachScript(present(target), requireClass(world, name));
        return initialized(present(target), present(target).instances.length - 1, runsOnInit);
      },
      RunOnInit: (_world, _, target: Form | null) => initialized(present(target), 0),
      NewAlias(world, _, owner: Form | null, name: string, script: string) {
        const id = Math.max(-1, ...aliasesOf(present(owner)).map((alias) => alias.id)) + 1;
        ADDED_ALIASES.of(present(owner)).push(id);
        const alias = Object.assign(world.forms.alias(present(owner), id), { name, knownClass: 'ReferenceAlias' });
        if (script) attachScript(alias, requireClass(world, script));
        return initialized(alias, 0);
      },
      PushForm: push,
      PushInt: push,
      PushBool: push,
      PushString: push,
      PushFloat: (world, self, value: number) => push(world, self, new VarFloat(value)),
      RaiseEvent: (world, _, target: Form | null, event: string) =>
        raiseByName(present(target), event, runOf(world).pushed.splice(0)),
    },
    'stopped',
  ),
};
