import { type Feature, methods } from '../../feature';
import { setters, tabulate } from '../../native-tables';
import type { Form } from '../../objects';
import { isOffLimits, OWNED, owns } from '../ownership';
import { required } from '../support';

export const OWNERSHIP: Feature = {
  natives: [
    ...methods<Form>(['ObjectReference', 'Cell'], {
      ...tabulate(
        { GetActorOwner: 'ActorBase', GetFactionOwner: 'Faction', GetActorRefOwner: 'Actor' },
        (className) => (_, self) => (OWNED.of(self).owner?.is(className) ? OWNED.of(self).owner : null),
      ),
      ...setters(OWNED, { SetActorOwner: 'owner', SetFactionOwner: 'owner', SetActorRefOwner: 'owner' }),
    }),
    ...methods<Form>('ObjectReference', {
      HasOwner: (_, self) => OWNED.of(self).owner !== null,
      HasActorRefOwner: (_, self) => OWNED.of(self).owner?.is('Actor'),
      IsOwnedBy: (world, self, actor: Form | null) => owns(required(world, actor, 'actor'), self),
      IsOffLimits: (world, self) => isOffLimits(world.player, self),
    }),
    ...methods<Form>('Actor', {
      IsOwner: (world, self, reference: Form | null) => owns(self, required(world, reference, 'reference')),
      WouldBeStealing: (world, self, reference: Form | null) =>
        isOffLimits(self, required(world, reference, 'reference')),
    }),
  ],
};
