import type { Form } from '../objects';
import { fieldsOf, formAt } from '../record-fields';
import { refreshConstantEffects } from './effects';
import { setFlag } from './flags';
import { ADDED_SPELLS, spellsOf } from './magic';

const TEACHES_SPELL = 0x4;

export function spellOfTome(book: Form): Form | null {
  return (fieldsOf(book)?.first('DATA')?.u8() ?? 0) & TEACHES_SPELL ? formAt(book, 'DATA', 4, 'Spell') : null;
}

/** Returns whether the book is used up, as a tome is by teaching its spell. */
export function read(reader: Form, book: Form): boolean {
  const spell = spellOfTome(book);
  setFlag(book, 'read', true);
  if (!spell || spellsOf(reader).has(spell)) return false;
  ADDED_SPELLS.of(reader).add(spell);
  refreshConstantEffects(reader);
  return true;
}
