import { folded } from '../../vm/values';
import { type Feature, globals, methods } from '../feature';
import {
  formsIn,
  GOLD_VALUE,
  goldValueOf,
  keywordsOf,
  nameOf,
  resetKeyword,
  setName,
  WEIGHT,
  weightOf,
} from '../form-facts';
import { formTypeOf } from '../form-types';
import type { Form } from '../objects';
import { Part } from '../part';
import { required } from '../physical/support';
import { fieldsOf } from '../record-fields';
import type { World } from '../world';

const NOT_PLAYABLE = 0x4;

const MODEL = new Part<Form, string>('model', () => '');
const IS_KNOWN = new Part<Form, boolean>('known to player', () => false);

export function setKnownToPlayer(form: Form, isKnown: boolean): void {
  IS_KNOWN.set(form, isKnown);
}

function isKnownToPlayer(form: Form): boolean {
  return IS_KNOWN.peek(form) ?? false;
}

function modelOf(form: Form): string {
  // An armor's MODL fields are its addons.
  return MODEL.peek(form) ?? fieldsOf(form)?.text(form.is('Armor') ? 'MOD2' : 'MODL') ?? '';
}

function clone({ forms }: World, original: Form): Form {
  const copy = forms.create(original.className);
  setName(copy, nameOf(original));
  WEIGHT.set(copy, weightOf(original));
  GOLD_VALUE.set(copy, goldValueOf(original));
  for (const keyword of keywordsOf(original)) keywordsOf(copy).add(keyword);
  return copy;
}

/** What every form has, and keywords. */
export const FORMS: Feature = {
  natives: [
    ...methods<Form>('Form', {
      GetName: (_, form) => nameOf(form),
      SetName: (_, form, name: string) => setName(form, name),
      GetEditorID: (_, form) => form.editorId,
      GetWeight: (_, form) => weightOf(form),
      SetWeight: (_, form, weight: number) => WEIGHT.set(form, weight),
      GetGoldValue: (_, form) => goldValueOf(form),
      SetGoldValue: (_, form, value: number) => GOLD_VALUE.set(form, value),
      PlayerKnows: (_, form) => isKnownToPlayer(form),
      SetPlayerKnows: (_, form, isKnown: boolean) => setKnownToPlayer(form, isKnown),
      TempClone: clone,
      IsPlayable: (_, form) => ((form.record?.raw.flags ?? 0) & NOT_PLAYABLE) === 0,
      GetDescription: (_, form) => fieldsOf(form)?.shownText('DESC'),
      HasWorldModel: (_, form) => modelOf(form) !== '',
      GetWorldModelPath: (_, form) => modelOf(form),
      SetWorldModelPath: (_, form, path: string) => MODEL.set(form, path),
      GetType: (_, form) => formTypeOf(form),
      HasKeywordString: (_, form, name: string) =>
        name !== '' && [...keywordsOf(form)].some(({ editorId }) => folded(editorId) === folded(name)),
      GetNumKeywords: (_, form) => keywordsOf(form).size,
      GetNthKeyword: (_, form, index: number) => [...keywordsOf(form)][index],
      GetKeywords: (_, form) => [...keywordsOf(form)],
    }),
    // Fallout 4 declares these again for references.
    ...methods<Form>(['Form', 'ObjectReference'], {
      HasKeyword: (_, form, keyword: Form) => keywordsOf(form).has(keyword),
      HasKeywordInFormList(_, form, list: Form | null) {
        const keywords = keywordsOf(form);
        return list !== null && formsIn(list).some((keyword) => keywords.has(keyword));
      },
    }),
    ...methods<Form>('ObjectReference', {
      AddKeyword: (world, reference, keyword: Form | null) =>
        keywordsOf(reference).add(required(world, keyword, 'keyword')),
      RemoveKeyword: (world, reference, keyword: Form | null) =>
        keywordsOf(reference).delete(required(world, keyword, 'keyword')),
      ResetKeyword: (world, reference, keyword: Form | null) =>
        resetKeyword(reference, required(world, keyword, 'keyword')),
    }),
    ...methods<Form>('Keyword', { GetString: (_, keyword) => keyword.editorId }),
    ...globals('Keyword', { GetKeyword: ({ forms }, name: string) => forms.findByEditorId(name) }),
  ],
};
