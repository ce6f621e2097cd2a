import { ACTOR_BASE } from '../../plugin/types/actors';
import { PLACED_ACTOR, REFERENCES } from '../../plugin/types/places';
import { tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { include, Part } from '../core/part';
import type { World } from '../core/world';

/** The names are part of the save format. */
export type Flag =
  | 'activation blocked'
  | 'ai disabled'
  | 'alarmed'
  | 'alerted'
  | 'arrested'
  | 'arresting'
  | 'being ridden'
  | 'bleeding out'
  | 'bribed'
  | 'cleared'
  | 'commanded'
  | 'dead'
  | 'deferring death'
  | 'deleted'
  | 'deleted when detached'
  | 'destroyed'
  | 'disabled'
  | 'doing favor'
  | 'essential'
  | 'ever cleared'
  | 'expelled player'
  | 'fast travel target'
  | 'flying'
  | 'ghost'
  | 'grounded'
  | 'guard'
  | 'harvested'
  | 'hates player'
  | 'ignores friendly hits'
  | 'in dialogue'
  | 'in iron sights'
  | 'in kill move'
  | 'in power armor'
  | 'intimidated'
  | 'invulnerable'
  | 'locked'
  | 'no bleedout recovery'
  | 'on map'
  | 'on mount'
  | 'open'
  | 'player controlled'
  | 'powered'
  | 'protected'
  | 'radio on'
  | 'read'
  | 'running'
  | 'sleeping'
  | 'sneaking'
  | 'sprinting'
  | 'swimming'
  | 'talking'
  | 'teammate'
  | 'trespassing'
  | 'unconscious'
  | 'weapon drawn';

/** The yes-or-no states of a form. */
export const FLAGS: Part<Form, Set<Flag>> = new Part('flags', (form) => {
  const flags = new Set<Flag>();
  const reference = form.as(...REFERENCES);
  include(flags, 'disabled', reference?.disabled ?? false);
  include(flags, 'locked', reference?.lock !== undefined);
  include(flags, 'dead', form.as(PLACED_ACTOR)?.startsDead ?? false);
  include(flags, 'essential', form.as(ACTOR_BASE)?.essential ?? false);
  include(flags, 'protected', form.as(ACTOR_BASE)?.protected ?? false);
  include(flags, 'invulnerable', form.as(ACTOR_BASE)?.invulnerable ?? false);
  include(flags, 'ghost', form.base?.as(ACTOR_BASE)?.ghost ?? false);
  include(flags, 'open', reference?.openByDefault ?? false);
  include(flags, 'on map', reference?.mapMarker?.visible ?? false);
  include(flags, 'fast travel target', reference?.mapMarker?.allowsTravel ?? false);
  include(flags, 'player controlled', form === form.world.player);
  return flags;
});

export function hasFlag(form: Form, flag: Flag): boolean {
  return FLAGS.of(form).has(flag);
}

/** Returns whether that is a change. */
export function setFlag(form: Form, flag: Flag, isSet: boolean): boolean {
  const isChange = hasFlag(form, flag) !== isSet;
  include(FLAGS.of(form), flag, isSet);
  return isChange;
}

export function flagGetters<Name extends string>(
  flags: Record<Name, Flag>,
): Record<Name, (world: World, self: Form) => boolean> {
  return tabulate<Flag>(flags, (flag) => (_, self) => hasFlag(self, flag)) as never;
}

/** Natives whose first argument is the flag's new value. */
export function flagSetters<Name extends string>(
  flags: Record<Name, Flag>,
): Record<Name, (world: World, self: Form, isSet: boolean) => boolean> {
  return tabulate<Flag>(flags, (flag) => (_, self, isSet: boolean) => setFlag(self, flag, isSet)) as never;
}
