import { inputError } from '../../text/diagnostic';
import { brief } from '../findings';
import { mayHoldText } from '../profiles/profile';
import type { Scene } from './scene';
import type { Trait } from './trait';

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const DECIMAL_COMMA = /^[-+]?\d*,\d*$/;

/**
 * What a user means by typing a value: a number, an entity such as `&true;`, or else text. Double quotes make it text.
 * Throws an InputError for unquoted text where the menu needs a number, since that would count as 0 without a word.
 */
export function typedValue(typed: string, trait: Trait, { workshop }: Scene): number | string {
  const text = typed.trim();
  if (/^".*"$/s.test(text)) return text.slice(1, -1);
  if (trait.name.key === 'string') return typed;
  if (NUMBER.test(text)) return Number(text);
  // A shell would take the ampersand of these two for its own.
  const entity = /^(?:true|false)$/i.test(text) ? `&${text};` : text;
  const value = workshop.vocabulary.value(entity);
  if (entity.startsWith('&') && value.text === undefined) return value.number;
  if (!isUsedAsNumber(trait)) return typed;
  const hint = DECIMAL_COMMA.test(text) ? `write ${text.replace(',', '.')}` : 'to set text, put it in double quotes';
  throw inputError('bad-value', `${trait.name.text} is used as a number, and "${brief(text)}" is not one; ${hint}`);
}

/** Whether its value, or a copy of it, reaches arithmetic or a trait that holds only numbers, and is never shown. */
function isUsedAsNumber(trait: Trait): boolean {
  const copies = new Set([trait]);
  let isNumber = false;
  for (const copy of copies) {
    const { key } = copy.name;
    if (!mayHoldText(key) && copy === trait) return true;
    if (!mayHoldText(key)) isNumber = true;
    else if (!/^(?:_|user)/.test(key) || copy.definition?.constant?.text !== undefined) return false;
    for (const step of copy.readers()) {
      const isLastCopy = step.operation?.operator.role === 'copy' && step === step.owner.steps.at(-1);
      if (isLastCopy) copies.add(step.owner);
      else isNumber = true;
    }
  }
  return isNumber;
}
