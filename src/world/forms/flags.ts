import { tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { include, Part } from '../core/part';
import { fieldsOf } from '../core/record-fields';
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

const STARTS_DEAD = 0x200;

/** The yes-or-no states of a form. */
export const FLAGS: Part<Form, Set<Flag>> = new Part('flags', (form) => {
  const flags = new Set<Flag>();
  const reference = form.details('reference');
  include(flags, 'disabled', reference?.isDisabled ?? false);
  include(flags, 'locked', (reference && fieldsOf(form)?.has('XLOC')) ?? false);
  include(flags, 'dead', form.record?.signature === 'ACHR' && (form.record.raw.flags & STARTS_DEAD) !== 0);
  include(flags, 'essential', form.details('actor-base')?.isEssential ?? false);
  include(flags, 'protected', form.details('actor-base')?.isProtected ?? false);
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
