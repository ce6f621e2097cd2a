import type { Fields } from '../../plugin/fields';
import type { Feature } from '../core/feature';
import { getters, methods, setters } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { fieldsOf, formInField } from '../core/record-fields';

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

/** Skyrim has a field for each; Fallout 4 has one for all. */
function ingredientsOf({ world }: Form, fields: Fields): Ingredient[] {
  const packed = fields.first('FVPA');
  const entries =
    packed?.list(packed.remaining >> 3, () => ({ item: fields.context.formOf(packed.u32()), count: packed.i32() })) ??
    fields.inventory();
  return entries.map(({ item, count }) => ({ object: world.forms.find(item) ?? null, count }));
}

const RECIPE = new Part<Form, Recipe>('recipe', (form) => {
  const fields = fieldsOf(form);
  return {
    result: formInField(form, 'CNAM', 'Form'),
    quantity: fields?.first(fields.context.format.game === 'skyrim' ? 'NAM1' : 'INTV')?.u16() ?? 1,
    workbench: formInField(form, 'BNAM', 'Keyword'),
    ingredients: fields ? ingredientsOf(form, fields) : [],
  };
});

function changeIngredient(recipe: Form, index: number, change: Partial<Ingredient>): void {
  Object.assign(RECIPE.of(recipe).ingredients[index] ?? {}, change);
}

/** The extenders' functions of ConstructibleObject. */
export const RECIPES: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods<Form>('ConstructibleObject', {
    ...getters(RECIPE, {
      GetResult: 'result',
      GetCreatedObject: 'result',
      GetResultQuantity: 'quantity',
      GetCreatedCount: 'quantity',
      GetWorkbenchKeyword: 'workbench',
      GetConstructibleComponents: 'ingredients',
    }),
    ...setters(RECIPE, {
      SetResult: 'result',
      SetCreatedObject: 'result',
      SetResultQuantity: 'quantity',
      SetCreatedCount: 'quantity',
      SetWorkbenchKeyword: 'workbench',
      SetConstructibleComponents: 'ingredients',
    }),
    GetNumIngredients: (_, recipe) => RECIPE.of(recipe).ingredients.length,
    GetNthIngredient: (_, recipe, index: number) => RECIPE.of(recipe).ingredients[index]?.object,
    GetNthIngredientQuantity: (_, recipe, index: number) => RECIPE.of(recipe).ingredients[index]?.count,
    SetNthIngredient: (_, recipe, object: Form | null, index: number) => changeIngredient(recipe, index, { object }),
    SetNthIngredientQuantity: (_, recipe, count: number, index: number) => changeIngredient(recipe, index, { count }),
  }),
};
