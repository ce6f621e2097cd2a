import type { Form } from './objects';
import { Part } from './part';
import { impliedKeywords } from './physical/implied-keywords';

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

/** In a damaged plugin a reference's base can be a reference, even itself. */
function soundBaseOf({ base }: Form): Form | undefined {
  return base?.details('reference') ? undefined : base;
}

function offeredTo(form: Form): Form[] {
  const base = soundBaseOf(form);
  return [...(base ? keywordsOf(base) : []), ...impliedKeywords(form)];
}

/** To be changed in place. It follows those of a reference's base and an actor's race, less any that were deleted. */
export function keywordsOf(form: Form): Set<Form> {
  const keywords = KEYWORDS.of(form);
  const offered = offeredTo(form);
  for (const keyword of INHERITED_KEYWORDS.peek(form) ?? []) {
    if (offered.includes(keyword as Form)) continue;
    INHERITED_KEYWORDS.of(form).delete(keyword);
    keywords.delete(keyword);
  }
  for (const keyword of offered) {
    if (keywords.has(keyword) || INHERITED_KEYWORDS.of(form).has(keyword)) continue;
    INHERITED_KEYWORDS.of(form).add(keyword);
    keywords.add(keyword);
  }
  keywords.delete(null);
  return keywords as Set<Form>;
}

/** Undoes the adding or the deleting of a keyword on a reference. */
export function resetKeyword(reference: Form, keyword: Form): void {
  KEYWORDS.of(reference).delete(keyword);
  INHERITED_KEYWORDS.of(reference).delete(keyword);
}

/** A reference without a name has its base's. Empty for a stand-in and in a localized plugin. */
export function nameOf(form: Form): string {
  const base = soundBaseOf(form);
  return NAME.peek(form) ?? form.data?.name ?? (base ? nameOf(base) : '');
}

export function setName(form: Form, name: string): void {
  NAME.set(form, name);
}

export function weightOf(form: Form): number {
  const base = soundBaseOf(form);
  return WEIGHT.peek(form) ?? form.data?.item?.weight ?? (base ? weightOf(base) : 0);
}

export function goldValueOf(form: Form): number {
  const base = soundBaseOf(form);
  return GOLD_VALUE.peek(form) ?? form.data?.item?.value ?? (base ? goldValueOf(base) : 0);
}

/** In the game's order, less the entries that are None. */
export function formsIn(list: Form): Form[] {
  const { before = [], after = [] } = ADDED_FORMS.peek(list) ?? {};
  const listed = list.world.forms.findAll(list.details('form-list')?.forms);
  return [...before, ...listed, ...after].filter((form) => form !== null);
}
