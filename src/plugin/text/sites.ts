import { formKey } from '../form-ids';
import type { FormRef } from '../model';
import type { Json } from '../schema/json';

/** A part of a plugin: a record, and perhaps something in it. */
export interface Site {
  readonly form: FormRef;
  readonly alias?: number | undefined;
  readonly script?: string;
  /** A property, a function with `()` after it, or the script variable that a condition asks for. */
  readonly member?: string;
  /** A form that the record names. */
  readonly named?: FormRef;
}

/** Where each part of a plugin is written, so that a finding about the finished plugin can have its line. */
export class Sites {
  private readonly places = new Map<string, Json>();

  add(site: Site, json: Json): void {
    const key = keyOf(site);
    if (!this.places.has(key)) this.places.set(key, json);
  }

  /** The record's key, if the part itself is not written anywhere. */
  find(site: Site): Json | undefined {
    return this.places.get(keyOf(site)) ?? this.places.get(keyOf({ form: site.form }));
  }
}

function keyOf({ form, alias, script, member, named }: Site): string {
  return [formKey(form), alias, script, member, named && formKey(named)].join('/').toLowerCase();
}
