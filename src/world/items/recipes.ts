import { RECIPE as RECIPE_RECORD } from '../../plugin/types/items';
import { STARFIELD_RECIPE } from '../../plugin/types/starfield';
import type { Feature } from '../core/feature';
import { getters, methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { findAs } from '../core/stand-ins';
import { mayBe } from '../references/object-reference';

/** Named as the members of F4SE's struct are. */
interface Ingredient {
  object: Form | null;
  count: number;
}

interface Recipe {
  result: Form | null;
  quantity: number;
  workbench: Form | null;
  ingredients: Ingredient[];
}

export const RECIPE: Part<Form, Recipe> = new Part('recipe', (form) => {
  const { world } = form;
  const { makes, count = 1, workbench, parts = [] } = form.as(RECIPE_RECORD, STARFIELD_RECIPE) ?? {};
  return {
    result: world.forms.find(makes) ?? null,
    quantity: count,
    workbench: findAs(world, workbench, 'Keyword') ?? null,
    ingredients: parts.map((part) => ({ object: world.forms.find(part.item) ?? null, count: part.count })),
  };
});

/** The classes of what can be placed or carried, which alone SKSE takes for a recipe. */
const BOUND_OBJECTS = `Activator ActorBase Ammo Armor Book Container Door Enchantment Explosion Hazard Ingredient
  LeveledActor LeveledItem LeveledSpell Light MiscObject Potion Projectile Scroll Spell Static TreeObject Weapon`.split(
  /\s+/,
);
/** A recipe keeps its quantity in two bytes. */
const QUANTITY_MASK = 0xffff;

const isBoundObject = (form: Form | null): boolean => form !== null && mayBe(form, ...BOUND_OBJECTS);

function changeRecipe(recipe: Form, change: Partial<Recipe>): void {
  Object.assign(RECIPE.of(recipe), change);
}

function changeIngredient(recipe: Form, index: number, change: Partial<Ingredient>): void {
  Object.assign(RECIPE.of(recipe).ingredients[index] ?? {}, change);
}

/** The extenders' functions of ConstructibleObject. They ignore, with no error, a value that they do not take. */
export const RECIPES: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods('ConstructibleObject', {
    ...getters(RECIPE, {
      GetResult: 'result',
      GetCreatedObject: 'result',
      GetCreatedCount: 'quantity',
      GetWorkbenchKeyword: 'workbench',
      GetConstructibleComponents: 'ingredients',
    }),
    GetResultQuantity: (_, recipe) => (RECIPE.of(recipe).result ? RECIPE.of(recipe).quantity : 0),
    SetResult: (_, recipe, result) => isBoundObject(result) && changeRecipe(recipe, { result }),
    SetCreatedObject: (_, recipe, result) => result && changeRecipe(recipe, { result }),
    SetResultQuantity: (_, recipe, quantity) =>
      quantity >= 0 && quantity < QUANTITY_MASK && changeRecipe(recipe, { quantity }),
    SetCreatedCount: (_, recipe, count) => changeRecipe(recipe, { quantity: count & QUANTITY_MASK }),
    SetWorkbenchKeyword: (_, recipe, workbench) => workbench && changeRecipe(recipe, { workbench }),
    SetConstructibleComponents: (_, recipe, given) =>
      changeRecipe(recipe, { ingredients: given.map((one) => one ?? { object: null, count: 0 }) }),
    GetNumIngredients: (_, recipe) => RECIPE.of(recipe).ingredients.length,
    GetNthIngredient: (_, recipe, index) => RECIPE.of(recipe).ingredients[index]?.object,
    GetNthIngredientQuantity: (_, recipe, index) => RECIPE.of(recipe).ingredients[index]?.count,
    SetNthIngredient: (_, recipe, object, index) =>
      isBoundObject(object) && changeIngredient(recipe, index, { object }),
    SetNthIngredientQuantity: (_, recipe, count, index) => changeIngredient(recipe, index, { count }),
  }),
};
