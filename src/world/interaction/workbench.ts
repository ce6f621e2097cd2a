// Making something by a recipe. The player needs no workbench for it.

import { RECIPE as RECIPE_RECORD } from '../../plugin/types/items';
import { STARFIELD_RECIPE } from '../../plugin/types/starfield';
import { whyNot } from '../core/conditions';
import { labelOf } from '../core/labels';
import type { Form } from '../core/objects';
import { findAs } from '../core/stand-ins';
import { raiseStoryEvent } from '../core/story-events';
import { spread } from '../forms/form-lists';
import { countComponents, removeByComponent } from '../items/crafting';
import { addItem, countItems } from '../items/inventory';
import { RECIPE } from '../items/recipes';
import { perksOf } from '../magic/perk-entries';
import { locationOf } from '../places/placement';
import { newReference } from '../references/creation';
import { SEAT } from './furniture';

/** The keywords of Skyrim's grindstone and armor table, whose recipes improve an item that the player has. */
const TEMPERING = [0x88108, 0xadb78];
/** What a settlement's workshop builds in place. */
const BUILT = ['Activator', 'Container', 'Door', 'MovableStatic', 'Static', 'Terminal', 'ActorBase'];

function whyNotMade(recipe: Form, isTempering: boolean): string | undefined {
  const { player } = recipe.world;
  const { result, ingredients } = RECIPE.of(recipe);
  if (!result) return 'it has no result';
  const conditions = recipe.as(RECIPE_RECORD, STARFIELD_RECIPE)?.conditions ?? [];
  const refusal = whyNot(conditions, { owner: recipe, subject: player, target: player, item: result });
  if (refusal) return `it needs ${refusal.reason}`;
  for (const { perk: link } of recipe.as(STARFIELD_RECIPE)?.requiredPerks ?? []) {
    const perk = findAs(recipe.world, link, 'Perk');
    if (perk && !perksOf(player).has(perk)) return `it needs the perk ${labelOf(perk)}`;
  }
  if (isTempering && countItems(player, result) === 0) return `the player has no ${labelOf(result)} to improve`;
  for (const { object } of ingredients) {
    const needed = ingredients.reduce((sum, one) => sum + (one.object === object ? one.count : 0), 0);
    const held = object ? countComponents(player, object) : needed;
    if (held < needed) return `it needs ${needed} ${labelOf(object as Form)}, but the player has ${held}`;
  }
  return undefined;
}

/** Returns whether it was made. The timeline is told why not. */
export function craft(recipe: Form): boolean {
  const { world } = recipe;
  const { player } = world;
  const { result, quantity, workbench, ingredients } = RECIPE.of(recipe);
  const isTempering = workbench !== null && TEMPERING.includes(workbench.id);
  const why = whyNotMade(recipe, isTempering);
  world.note('refused', recipe, why ? `cannot be made: ${why}` : '');
  if (why) return false;
  for (const { object, count } of ingredients) if (object) removeByComponent(player, object, count, null);
  const [made = result as Form] = spread(result as Form);
  if (isTempering || made.is('ObjectMod')) world.note('skipped', recipe, 'uses up its parts, and changes no item');
  else if (BUILT.some((className) => made.is(className))) newReference(world, made);
  else addItem(player, made, Math.max(1, quantity));
  raiseStoryEvent(world, { type: 'CRFT', members: { R1: SEAT.of(player), L1: locationOf(player), O1: made } });
  return true;
}
