import type { Cursor } from '../../plugin/cursor';
import type { Fields } from '../../plugin/fields';
import type { FormRef } from '../../plugin/model';
import { type HostValue, ScriptError } from '../../vm/natives';
import { raise } from '../events';
import { formsIn } from '../form-facts';
import type { Form, GameObject } from '../objects';
import type { Part } from '../part';
import type { World } from '../world';

/** An argument that the game refuses to take as None. `what` is its kind, such as `faction`. */
export function required<Thing extends GameObject>(world: World, thing: Thing | null, what: string): Thing {
  if (!thing) throw new ScriptError(`Cannot call ${world.call.code.name}() with a None ${what}`);
  return thing;
}

/** A saved Set or Map of forms, less the null that stands for those whose plugin is gone. */
export function surviving<Forms extends Set<Form> | Map<Form, unknown>>(forms: Forms): Forms {
  (forms as Set<unknown>).delete(null);
  return forms;
}

export function include<Item>(set: Set<Item>, item: Item, isIncluded: boolean): void {
  if (isIncluded) set.add(item);
  else set.delete(item);
}

/** Many functions take either a form or a list of them. */
export function spread(formOrList: Form): Form[] {
  return formOrList.is('FormList') ? formsIn(formOrList) : [formOrList];
}

export function declares({ program }: World, className: string, name: string): boolean {
  return program.findClass(className)?.findFunction(name.toLowerCase()) !== undefined;
}

/** Raises an event if this game has it: in another, a mod may use the name for a function of its own. */
export function announce(object: GameObject, event: string, ...given: readonly HostValue[]): void {
  if (declares(object.world, object.className, event)) raise(object, event, ...given);
}

/** Undefined for a stand-in and a created form. */
export function fieldsOf({ record }: Form): Fields | undefined {
  return record?.plugin.fieldsOf(record.raw);
}

/** Finds a form, and takes it for this class if it is a stand-in. */
export function findAs(world: World, ref: FormRef | undefined, className: string): Form | undefined {
  const form = world.forms.find(ref);
  return form && takenAs(form, className);
}

export function takenAs(form: Form, className: string): Form {
  const script = form.isStandIn ? form.world.program.findClass(className) : undefined;
  if (script) form.assume(script);
  return form;
}

/** A form of the game's own master. It is made up if a master is at hand that lacks it. */
export function gameForm(world: World, id: number, className: string): Form {
  const editorId = `${className}${id.toString(16)}`;
  const found = findAs(world, { plugin: world.game.install.master, id }, className);
  return found ?? world.forms.findByEditorId(editorId) ?? world.forms.create(className, editorId);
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

type Accessor = (world: World, self: Form, value: never) => unknown;

/** Natives that return a field of a part, by the natives' names. */
export function getters<State>(part: Part<Form, State>, fields: Record<string, keyof State>): Record<string, Accessor> {
  return tabulate(fields, (field) => (_, self) => part.of(self)[field]);
}

/** Natives that put their first argument in a field of a part. */
export function setters<State>(part: Part<Form, State>, fields: Record<string, keyof State>): Record<string, Accessor> {
  return tabulate(fields, (field) => (_, self, value) => {
    part.of(self)[field] = value;
  });
}

export function tabulate<Key>(keys: Record<string, Key>, accessor: (key: Key) => Accessor): Record<string, Accessor> {
  return Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, accessor(key)]));
}

/** For a `recorded` table: functions that return nothing. */
export function silent(names: string): Record<string, null> {
  return Object.fromEntries(names.match(/\w+/g)?.map((name) => [name, null]) ?? []);
}
