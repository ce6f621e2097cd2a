import type { Form } from './objects';
import { Part } from './part';

/** A form is null in these after a load that lacks its plugin. */
const KEYWORDS = new Part<Form, Set<Form | null>>('keywords', (form) => {
  return new Set(form.world.forms.findAll(form.data?.keywords));
});
const INHERITED_KEYWORDS = new Part<Form, Set<Form | null>>('inherited keywords', () => new Set());
const NAME = new Part<Form, string>('name', () => '');
export const WEIGHT: Part<Form, number> = new Part('weight', () => 0);
export const GOLD_VALUE: Part<Form, number> = new Part('gold value', () => 0);
/** What scripts have added to a form list: forms made in play go before the plugin's entries, and the others after. */
export const ADDED_FORMS: Part<Form, { before: (Form | null)[]; after: (Form | null)[] }> = new Part(
  'added forms',
  () => ({ before: [], after: [] }),
);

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

export function weightOf(form: Form): number {
  const { base } = form;
  return WEIGHT.peek(form) ?? form.data?.item?.weight ?? (base ? weightOf(base) : 0);
}

export function goldValueOf(form: Form): number {
  const { base } = form;
  return GOLD_VALUE.peek(form) ?? form.data?.item?.value ?? (base ? goldValueOf(base) : 0);
}

/** In the game's order, less the entries that are None. */
export function formsIn(list: Form): Form[] {
  const { before = [], after = [] } = ADDED_FORMS.peek(list) ?? {};
  const listed = list.world.forms.findAll(list.details('form-list')?.forms);
  return [...before, ...listed, ...after].filter((form) => form !== null);
}
