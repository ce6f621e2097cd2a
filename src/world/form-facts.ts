import type { Form } from './objects';
import { Part } from './part';

/** A form is null in these after a load that lacks its plugin. */
const KEYWORDS = new Part<Form, Set<Form | null>>('keywords', (form) => {
  return new Set(form.world.forms.findAll(form.data?.keywords));
});
const INHERITED_KEYWORDS = new Part<Form, Set<Form | null>>('inherited keywords', () => new Set());
const NAME = new Part<Form, string>('name', () => '');
/** What scripts have added to a form list, which `Revert` takes away again. */
export const ADDED_FORMS: Part<Form, Set<Form | null>> = new Part('added forms', () => new Set());

/** To be changed in place. A reference gains each keyword of its base once, so that it can be taken from it. */
export function keywordsOf(form: Form): Set<Form> {
  const keywords = KEYWORDS.of(form);
  const { base } = form;
  for (const keyword of base ? keywordsOf(base) : []) {
    const inherited = INHERITED_KEYWORDS.of(form);
    if (!inherited.has(keyword)) keywords.add(keyword);
    inherited.add(keyword);
  }
  keywords.delete(null);
  return keywords as Set<Form>;
}

/** A reference without a name has its base's. Empty for a stand-in and in a localized plugin. */
export function nameOf(form: Form): string {
  const { base } = form;
  return NAME.peek(form) ?? form.data?.name ?? (base ? nameOf(base) : '');
}

export function setName(form: Form, name: string): void {
  NAME.set(form, name);
}

/** As the game orders them: what scripts added, and then what the plugin lists. */
export function formsIn(list: Form): Form[] {
  const added = [...(ADDED_FORMS.peek(list) ?? [])].filter((form) => form !== null);
  return [...added, ...list.world.forms.findAll(list.details('form-list')?.forms)];
}
