import { formKey } from '../../plugin/form-ids';
import { type Feature, methods } from '../feature';
import { ADDED_FORMS } from '../form-facts';
import type { Form } from '../objects';
import type { World } from '../world';

/** The plugin's entries stay unmade, so that searching a long list starts none of their scripts. */
function sectionsOf(list: Form) {
  const { before = [], after = [] } = ADDED_FORMS.peek(list) ?? {};
  return { before, listed: list.details('form-list')?.forms ?? [], after };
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
  natives: methods<Form>('FormList', {
    GetSize: sizeOf,
    GetAt: formAt,
    Find: indexOf,
    HasForm: (world, list, form: Form | null) => indexOf(world, list, form) >= 0,
    ToArray: (world, list) => Array.from({ length: sizeOf(world, list) }, (_, index) => formAt(world, list, index)),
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
