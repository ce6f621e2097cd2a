import { Cursor, decodePluginText, type Fail } from './cursor';
import type { PluginFormat } from './formats';
import type { FormRef, ItemCount } from './model';
import type { Field } from './records';

/** What it takes to make sense of one record's bytes. */
export interface RecordContext {
  readonly format: PluginFormat;
  readonly isLocalized: boolean;
  readonly fail: Fail;
  /** Undefined for the null form. */
  formOf(formId: number): FormRef | undefined;
  localizedText(id: number): string | undefined;
}

/** A record's fields, or a run of them, read by signature. */
export class Fields {
  readonly context: RecordContext;
  private readonly fields: readonly Field[];

  constructor(fields: readonly Field[], context: RecordContext) {
    this.fields = fields;
    this.context = context;
  }

  has(signature: string): boolean {
    return this.find(signature) !== undefined;
  }

  first(signature: string): Cursor | undefined {
    const field = this.find(signature);
    return field && this.open(field);
  }

  all(signature: string): Cursor[] {
    return this.fields.filter((field) => field.signature === signature).map((field) => this.open(field));
  }

  /** The field from an offset on, if it has room for four bytes there: old records have shorter fields. */
  at(signature: string, offset: number): Cursor | undefined {
    const cursor = this.first(signature);
    return cursor && cursor.remaining >= offset + 4 ? cursor.skip(offset) : undefined;
  }

  text(signature: string): string | undefined {
    const field = this.find(signature);
    return field && decodePluginText(field.data);
  }

  /** Text that the player sees. A localized plugin has only its number, and needs its string tables. */
  shownText(signature: string): string | undefined {
    if (!this.context.isLocalized) return this.text(signature);
    const id = this.at(signature, 0)?.u32();
    return id === undefined ? undefined : this.context.localizedText(id);
  }

  form(signature: string): FormRef | undefined {
    return this.context.formOf(this.first(signature)?.u32() ?? 0);
  }

  /** One item for each such field that starts with a form other than the null one. */
  withForms<Item>(signature: string, read: (form: FormRef, rest: Cursor) => Item): Item[] {
    return this.all(signature).flatMap((cursor) => {
      const form = this.context.formOf(cursor.u32());
      return form ? [read(form, cursor)] : [];
    });
  }

  forms(signature: string): FormRef[] {
    return this.withForms(signature, (form) => form);
  }

  keywords(): FormRef[] {
    const cursor = this.first('KWDA');
    return cursor?.list(cursor.remaining >> 2, () => this.context.formOf(cursor.u32()) ?? []).flat() ?? [];
  }

  inventory(): ItemCount[] {
    return this.withForms('CNTO', (item, rest) => ({ item, count: rest.i32() }));
  }

  /** The fields before the first that has one of the signatures. */
  before(...signatures: string[]): Fields {
    const end = this.fields.findIndex((field) => signatures.includes(field.signature));
    return end < 0 ? this : new Fields(this.fields.slice(0, end), this.context);
  }

  /** A run starts at each field that has one of the signatures, and lasts until the next. */
  runs(...signatures: string[]): Fields[] {
    const runs: Field[][] = [];
    for (const field of this.fields) {
      if (signatures.includes(field.signature)) runs.push([]);
      runs.at(-1)?.push(field);
    }
    return runs.map((run) => new Fields(run, this.context));
  }

  private find(signature: string): Field | undefined {
    return this.fields.find((field) => field.signature === signature);
  }

  private open({ signature, data }: Field): Cursor {
    return new Cursor(data, `its ${signature} field`, this.context.fail);
  }
}
