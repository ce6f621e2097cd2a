import { type HostValue, ScriptError } from '../../vm/natives';
import { raise } from '../events';
import { formsIn } from '../form-facts';
import type { Form, GameObject } from '../objects';
import type { World } from '../world';

/** An argument that the game refuses to take as None. `what` is its kind, such as `faction`. */
export function required<Thing extends GameObject>(world: World, thing: Thing | null, what: string): Thing {
  if (!thing) throw new ScriptError(`Cannot call ${world.call.code.name}() with a None ${what}`);
  return thing;
}

/** Many functions take either a form or a list of them. */
export function spread(formOrList: Form): Form[] {
  return formOrList.is('FormList') ? formsIn(formOrList) : [formOrList];
}

function declares({ program }: World, className: string, name: string): boolean {
  return program.findClass(className)?.findFunction(name.toLowerCase()) !== undefined;
}

/** Raises an event if this game has it: in another, a mod may use the name for a function of its own. */
export function announce(object: GameObject, event: string, ...given: readonly HostValue[]): void {
  if (declares(object.world, object.className, event)) raise(object, event, ...given);
}
