import type { FormRef } from '../plugin/model';
import type { Form } from './objects';
import type { World } from './world';

/** Finds a form, and takes it for this class if it is a stand-in. */
export function findAs(world: World, ref: FormRef | undefined, className: string): Form | undefined {
  const form = world.forms.find(ref);
  return form && takenAs(form, className);
}

export function takenAs(form: Form, className: string): Form {
  const script = form.isStandIn ? form.world.program.findClass(className) : undefined;
  if (script) form.assume(script);
  return form;
}

/** A form of the game's own master. It is made up if a master is at hand that lacks it. */
export function gameForm(world: World, id: number, className: string): Form {
  const editorId = `${className}${id.toString(16)}`;
  const found = findAs(world, { plugin: world.game.install.master, id }, className);
  return found ?? world.forms.findByEditorId(editorId) ?? world.forms.create(className, editorId);
}
