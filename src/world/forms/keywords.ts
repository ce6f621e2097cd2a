import { folded } from '../../vm/values';
import type { Feature } from '../core/feature';
import { Hook } from '../core/feature';
import { globals, methods, required } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { soundBaseOf } from '../core/stand-ins';
import { formsIn, spread } from './form-lists';

/** A form is null in these after a load that lacks its plugin. */
const KEYWORDS = new Part<Form, Set<Form | null>>('keywords', (form) => {
  return new Set(form.world.forms.findAll(form.values?.keywords));
});
const INHERITED_KEYWORDS = new Part<Form, Set<Form | null>>('inherited keywords', () => new Set());

/** Asks for the keywords that a form has beyond those of its own record and its base's. */
export const IMPLIED_KEYWORDS: Hook<[form: Form], readonly Form[]> = new Hook();

function offeredTo(form: Form): Form[] {
  const base = soundBaseOf(form);
  return [...(base ? keywordsOf(base) : []), ...IMPLIED_KEYWORDS.call(form.world, form).flat()];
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

/** Whether a base object, a reference, a keyword or a list of these takes in an item. */
export function matchesItem(filter: Form, item: Form, reference?: Form | null): boolean {
  return spread(filter).some((one) => one === item || one === reference || keywordsOf(item).has(one));
}

/** The extenders read the list in a form's own record, which a reference does not have. */
function listedKeywords(form: Form): Form[] {
  return form.is('ObjectReference') ? [] : [...keywordsOf(form)];
}

export const KEYWORD_NATIVES: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods('Form', {
      HasKeywordString: (_, form, name: string) =>
        name !== '' && [...keywordsOf(form)].some(({ editorId }) => folded(editorId) === folded(name)),
      GetNumKeywords: (_, form) => listedKeywords(form).length,
      GetNthKeyword: (_, form, index: number) => listedKeywords(form)[index],
      GetKeywords: (_, form) => listedKeywords(form),
    }),
    // Fallout 4 declares these again for references.
    ...methods(['Form', 'ObjectReference'], {
      HasKeyword: (_, form, keyword) => keywordsOf(form).has(keyword as Form),
      HasKeywordInFormList(_, form, list: Form | null) {
        const keywords = keywordsOf(form);
        return list !== null && formsIn(list).some((keyword) => keywords.has(keyword));
      },
    }),
    ...methods('ObjectReference', {
      AddKeyword: (world, reference, keyword: Form | null) =>
        keywordsOf(reference).add(required(world, keyword, 'keyword')),
      RemoveKeyword: (world, reference, keyword: Form | null) =>
        keywordsOf(reference).delete(required(world, keyword, 'keyword')),
      ResetKeyword: (world, reference, keyword: Form | null) =>
        resetKeyword(reference, required(world, keyword, 'keyword')),
    }),
    ...methods('Keyword', { GetString: (_, keyword) => keyword.editorId }),
    ...globals('Keyword', { GetKeyword: ({ forms }, name: string) => forms.findByEditorId(name) }),
  ],
};
