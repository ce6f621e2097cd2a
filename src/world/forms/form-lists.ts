import { formKey } from '../../plugin/form-ids';
import { FORM_LIST } from '../../plugin/types/basics';
import type { Feature } from '../core/feature';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import type { World } from '../core/world';

/** What scripts have added to a form list: forms made in play go before the plugin's entries, and the others after. */
export const ADDED_FORMS: Part<Form, { before: (Form | null)[]; after: (Form | null)[] }> = new Part(
  'added forms',
  () => ({ before: [], after: [] }),
);

/** In the game's order, less the entries that are None. */
export function formsIn(list: Form): Form[] {
  const { before = [], after = [] } = ADDED_FORMS.peek(list) ?? {};
  const listed = list.world.forms.findAll(list.as(FORM_LIST)?.forms);
  return [...before, ...listed, ...after].filter((form) => form !== null);
}

/** Many functions take either a form or a list of them. */
export function spread(formOrList: Form): Form[] {
  return formOrList.is('FormList') ? formsIn(formOrList) : [formOrList];
}

/** The plugin's entries stay unmade, so that searching a long list starts none of their scripts. */
function sectionsOf(list: Form) {
  const { before = [], after = [] } = ADDED_FORMS.peek(list) ?? {};
  return { before, listed: list.as(FORM_LIST)?.forms ?? [], after };
}

function sizeOf(_world: World, list: Form): number {
  const { before, listed, after } = sectionsOf(list);
  return before.length + listed.length + after.length;
}

function formAt({ forms }: World, list: Form, index: number): Form | null | undefined {
  const { before, listed, after } = sectionsOf(list);
  const at = index - before.length;
  return at < 0 ? before[index] : at < listed.length ? forms.find(listed[at]) : after[at - listed.length];
}

function indexOf(_world: World, list: Form, form: Form | null): number {
  if (!form) return -1;
  const { before, listed, after } = sectionsOf(list);
  if (!form.ref) return before.indexOf(form);
  const { id } = form.ref;
  const inListed = listed.findIndex((ref) => ref?.id === id && formKey(ref) === form.key);
  if (inListed >= 0) return before.length + inListed;
  const inAdded = after.indexOf(form);
  return inAdded < 0 ? -1 : before.length + listed.length + inAdded;
}

function sectionFor(list: Form, form: Form): (Form | null)[] {
  return ADDED_FORMS.of(list)[form.ref ? 'after' : 'before'];
}

export function addToList(world: World, list: Form, form: Form | null): void {
  if (form && indexOf(world, list, form) < 0) sectionFor(list, form).push(form);
}

export const FORM_LISTS: Feature = {
  natives: methods('FormList', {
    GetSize: sizeOf,
    GetAt: formAt,
    Find: indexOf,
    HasForm: (world, list, form: Form | null) => indexOf(world, list, form) >= 0,
    ToArray: (world, list) => Array.from({ length: sizeOf(world, list) }, (_, index) => formAt(world, list, index)),
    GetArray: (_, list, recurses) => (recurses ? formsIn(list).flatMap(spread) : formsIn(list)),
    AddForm: addToList,
    AddForms(world, list, forms: readonly (Form | null)[]) {
      for (const form of forms) addToList(world, list, form);
    },
    RemoveAddedForm(_, list, form: Form | null) {
      const section = form ? sectionFor(list, form) : [];
      if (section.includes(form)) section.splice(section.indexOf(form), 1);
    },
    Revert: (_, list) => ADDED_FORMS.clear(list),
  }),
};
