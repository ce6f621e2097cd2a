import { formKey } from '../../plugin/form-ids';
import type { Form } from '../objects';
import { Part } from '../part';
import { findAs } from '../stand-ins';
import { hasFlag } from './flags';
import { liveReferences } from './placement';

/** What scripts have changed, by the keyword's key, which is empty for the link that has no keyword. */
const LINKS = new Part<Form, Map<string, Form | null>>('linked references', () => new Map());

export function linkedRef(reference: Form, keyword: Form | null): Form | null {
  const key = keyword?.key ?? '';
  const changed = LINKS.peek(reference)?.get(key);
  if (changed !== undefined) return changed;
  const links = reference.details('reference')?.linkedRefs;
  const link = links?.find((one) => (one.keyword ? formKey(one.keyword) : '') === key);
  return findAs(reference.world, link?.ref, 'ObjectReference') ?? null;
}

export function linkedTo(target: Form, keyword: Form | null): Form[] {
  return liveReferences(target.world).filter((one) => linkedRef(one, keyword) === target && !hasFlag(one, 'deleted'));
}

export function setLinkedRef(reference: Form, target: Form | null, keyword: Form | null): void {
  LINKS.of(reference).set(keyword?.key ?? '', target);
}
