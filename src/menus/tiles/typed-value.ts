import type { Scene } from './scene';
import type { Trait } from './trait';

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

/** What a user means by typing a value: a number, an entity such as `&true;`, or else text. Double quotes make it text. */
export function typedValue(typed: string, { name }: Trait, { workshop }: Scene): number | string {
  const text = typed.trim();
  if (/^".*"$/s.test(text)) return text.slice(1, -1);
  if (name.key === 'string') return typed;
  if (NUMBER.test(text)) return Number(text);
  // A shell would take the ampersand of these two for its own.
  const entity = /^(?:true|false)$/i.test(text) ? `&${text};` : text;
  const value = workshop.vocabulary.value(entity);
  return entity.startsWith('&') && value.text === undefined ? value.number : typed;
}
