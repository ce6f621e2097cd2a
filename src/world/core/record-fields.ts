import type { Cursor } from '../../plugin/cursor';
import type { Fields } from '../../plugin/fields';
import type { Form } from './objects';
import { findAs } from './stand-ins';

/** Undefined for a stand-in and a created form. */
export function fieldsOf({ record }: Form): Fields | undefined {
  return record?.plugin.fieldsOf(record.raw);
}

/** The form that a field of another's record names. */
export function formInField(owner: Form, signature: string, className: string): Form | null {
  return formAt(owner, signature, 0, className);
}

/** The form at an offset in a field of another's record. */
export function formAt(owner: Form, signature: string, offset: number, className: string): Form | null {
  const fields = fieldsOf(owner);
  return findAs(owner.world, fields?.context.formOf(fields.at(signature, offset)?.u32() ?? 0), className) ?? null;
}

/** The entries of a field that lists forms, each with what `read` takes from the bytes that follow it. */
export function entriesInField<Rest>(owner: Form, signature: string, read: (rest: Cursor) => Rest): [Form, Rest][] {
  const fields = fieldsOf(owner);
  const entries: [Form, Rest][] = [];
  for (const cursor = fields?.first(signature); cursor?.remaining; ) {
    const form = owner.world.forms.find(fields?.context.formOf(cursor.u32()));
    const rest = read(cursor);
    if (form) entries.push([form, rest]);
  }
  return entries;
}

export function formsInField(owner: Form, signature: string): Form[] {
  return entriesInField(owner, signature, () => undefined).map(([form]) => form);
}
