import type { GameId } from '../games/profile';
import type { Feature } from './feature';
import { ACTOR } from './physical/natives/actor';
import { ACTOR_BASES } from './physical/natives/actor-base';
import { ACTOR_VALUE_NATIVES } from './physical/natives/actor-values';
import { CELLS } from './physical/natives/cells';
import { CRAFTING } from './physical/natives/crafting';
import { DESTRUCTION } from './physical/natives/destruction';
import { EQUIPMENT } from './physical/natives/equipment';
import { FACTIONS } from './physical/natives/factions';
import { GEAR } from './physical/natives/gear';
import { INVENTORY } from './physical/natives/inventory';
import { LINKS } from './physical/natives/links';
import { MAGIC } from './physical/natives/magic';
import { OBJECT_REFERENCE } from './physical/natives/object-reference';
import { OWNERSHIP } from './physical/natives/ownership';
import { PERK_NATIVES } from './physical/natives/perks';
import { POSITION } from './physical/natives/position';
import { PRESENTATION } from './physical/natives/presentation';
import { REGISTRATIONS } from './physical/natives/registrations';
import { SEARCH } from './physical/natives/search';
import { SKILL_NATIVES } from './physical/natives/skills';
import { WORKSHOP } from './physical/natives/workshop';
import { forgetUnchanged } from './physical/unchanged';

const SHARED: readonly Feature[] = [
  OBJECT_REFERENCE,
  POSITION,
  LINKS,
  OWNERSHIP,
  SEARCH,
  CELLS,
  ACTOR,
  ACTOR_BASES,
  ACTOR_VALUE_NATIVES,
  FACTIONS,
  INVENTORY,
  EQUIPMENT,
  MAGIC,
  REGISTRATIONS,
  PRESENTATION,
  WORKSHOP,
  PERK_NATIVES,
  GEAR,
  { saving: forgetUnchanged },
  CRAFTING,
  DESTRUCTION,
  SKILL_NATIVES,
];

/** References, actors, items and magic. */
export const PHYSICAL_WORLD: Readonly<Record<GameId, readonly Feature[]>> = {
  skyrim: SHARED,
  fallout4: SHARED,
  starfield: [],
};
