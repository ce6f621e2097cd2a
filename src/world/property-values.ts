import type { PropertyValue } from '../plugin/model';
import { toValue } from '../vm/marshal';
import { type HostValue, ScriptError } from '../vm/natives';
import type { ValueType } from '../vm/types';
import { type Value, VarFloat } from '../vm/values';
import type { World } from './world';

/** A plugin's value for a property. Throws a ScriptError, the end of the game's message, if it has another type. */
export function propertyValue(world: World, given: PropertyValue, type: ValueType): Value {
  const value = hostValue(world, given, type);
  try {
    return toValue(world.program, value, type);
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    throw new ScriptError(`cannot be initialized because the value is the incorrect type`);
  }
}

function hostValue(world: World, given: PropertyValue, type: ValueType | undefined): HostValue {
  switch (given.type) {
    case 'none':
      return null;
    case 'float':
      return new VarFloat(given.value);
    case 'var':
      return hostValue(world, given.value, undefined);
    case 'array':
      return given.items.map((item) => hostValue(world, item, type?.element));
    case 'struct': {
      const layout = type?.kind === 'struct' ? world.program.findLayout(type) : undefined;
      const typeOf = (name: string): ValueType | undefined =>
        layout?.members[layout.indexes.get(name.toLowerCase()) ?? -1]?.type;
      return Object.fromEntries(given.members.map(({ name, value }) => [name, hostValue(world, value, typeOf(name))]));
    }
    case 'object': {
      const form = world.forms.find(given.form);
      const declared = type?.kind === 'object' ? world.scripts.findClass(type.name) : undefined;
      const formClass = given.alias === undefined ? declared : world.program.findClass('Quest');
      if (formClass) form?.assume(formClass);
      const object = form && given.alias !== undefined ? world.forms.alias(form, given.alias) : form;
      if (!object || !type || type.kind !== 'object') return object;
      const view = declared && toValue(world.program, object, type);
      if (view === null) throw new ScriptError(`cannot be bound because ${object.describe()} is not the right type`);
      return view;
    }
    default:
      return given.value;
  }
}
