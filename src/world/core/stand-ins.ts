// A stand-in is a form of a master that is not at hand. Nothing is known of it but the class that it is taken for.

import type { FormRef } from '../../plugin/model';
import { REFERENCES } from '../../plugin/types/places';
import { Hook } from './feature';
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

/** A base has been made up for an actor that is a stand-in. */
export const ACTOR_BASE_MADE_UP: Hook<[base: Form]> = new Hook();

/** A stand-in reference gets a base of its own when one is first needed. */
export function baseOf(reference: Form): Form {
  const isActor = reference.is('Actor');
  if (!reference.base) {
    reference.madeFrom = reference.world.forms.create(isActor ? 'ActorBase' : 'Activator');
    if (isActor) ACTOR_BASE_MADE_UP.call(reference.world, reference.madeFrom);
  }
  const base = reference.base as Form;
  return isActor ? takenAs(base, 'ActorBase') : base;
}

/** In a damaged plugin a reference's base can be a reference, even itself. */
export function soundBaseOf({ base }: Form): Form | undefined {
  return base?.as(...REFERENCES) ? undefined : base;
}
