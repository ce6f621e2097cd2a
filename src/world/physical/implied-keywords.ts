import { keywordsOf } from '../form-facts';
import type { Form } from '../objects';
import { raceOf } from './actors';
import { guessedKeywords } from './stand-in-armor';

/** The keywords that a form has beyond those of its own record and its base's. */
export function impliedKeywords(form: Form): Iterable<Form> {
  return form.className === 'Actor' ? keywordsOf(raceOf(form)) : guessedKeywords(form);
}
