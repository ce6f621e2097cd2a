import { forceAlias, heldBy } from '../aliases';
import { type Feature, methods } from '../feature';
import type { AliasObject, Form } from '../objects';
import type { World } from '../world';

const held = (_world: World, alias: AliasObject): Form | undefined => heldBy(alias)[0];
const heldActor = (_world: World, alias: AliasObject): Form | undefined =>
  heldBy(alias).find((form) => form.is('Actor'));
const force = (_world: World, alias: AliasObject, form?: Form | null): void => forceAlias(alias, form);

export const ALIASES: Feature = {
  natives: [
    ...methods<AliasObject>(
      'Alias',
      { GetOwningQuest: (_, alias) => alias.quest, GetName: (_, alias) => alias.name, GetID: (_, alias) => alias.id },
      'immediate',
    ),
    ...methods<AliasObject>('ReferenceAlias', {
      GetReference: held,
      GetRef: held,
      GetActorReference: heldActor,
      GetActorRef: heldActor,
      ForceRefTo: force,
      Clear: force,
      ForceRefIfEmpty(world, alias, reference: Form | null) {
        if (held(world, alias)) return false;
        forceAlias(alias, reference);
        return true;
      },
      TryToClear(world, alias) {
        const wasFilled = held(world, alias) !== undefined;
        forceAlias(alias);
        return wasFilled;
      },
    }),
    ...methods<AliasObject>('LocationAlias', { GetLocation: held, ForceLocationTo: force, Clear: force }),
  ],
};
