// How objects and values are shown to a person: in a timeline, a failure's report and the debugger. The Papyrus log
// has the game's own notation, which leaves out most editor ids.

import { floatText, quoted } from '../../pex/literal-text';
import { type Handle, Instance } from '../../vm/instance';
import type { ValueType } from '../../vm/types';
import { PapyrusArray, Struct, typeInVar, unboxed, type Value } from '../../vm/values';
import { AliasObject, Form } from './objects';

const LONGEST_TEXT = 200;
const DEEPEST_LIST = 2;

export function formIdText({ id }: Form): string {
  return id.toString(16).toUpperCase().padStart(8, '0');
}

/** `TollGate`, or for a form with no editor id `Guard FF000801`: a property's name for it, its base or its class. */
export function labelOf(object: Handle): string {
  if (object instanceof AliasObject) return `alias ${object.name || object.id} of ${labelOf(object.quest)}`;
  if (!(object instanceof Form)) return object.describe();
  if (object.editorId) return object.editorId;
  const { ref, world } = object;
  const borrowed = ref && world.session.installed.borrowed.nameOf(ref);
  // `base` would bring a form to life, and looking must change nothing.
  return `${borrowed || object.madeFrom?.editorId || object.className} ${formIdText(object)}`;
}

/** `TollBridgeGate on TollGate`. */
export function scriptLabel({ script, handle }: Instance): string {
  const object = labelOf(handle);
  return object.toLowerCase() === script.type.key ? object : `${script.name} on ${object}`;
}

/** A variable's name as its script wrote it; undefined for one that only the compiler made. */
export function writtenName(name: string): string | undefined {
  return name.startsWith('::') ? /^::(?:mangled_(.+)_\d+|(.+)_var)$/i.exec(name)?.slice(1).join('') : name;
}

/** As a literal would have it, and cut short if it is long. */
export function valueText(value: Value, type: ValueType, depth = 0): string {
  if (value === null) return 'None';
  if (type.kind === 'var' || type.kind === 'none') return valueText(unboxed(value), typeInVar(value), depth);
  if (value instanceof Instance) return labelOf(value.handle);
  if (value instanceof PapyrusArray) {
    return `[${listText(value.items, depth, (item) => valueText(item, value.element, depth + 1))}]`;
  }
  if (value instanceof Struct) {
    const text = listText(value.layout.members, depth, (member, at) => {
      return `${member.name} = ${valueText(value.fields[at] as Value, member.type, depth + 1)}`;
    });
    return `{${text}}`;
  }
  if (typeof value === 'string') return quoted(value.slice(0, LONGEST_TEXT)) + (value.length > LONGEST_TEXT ? '…' : '');
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return type.kind === 'float' ? floatText(value as number) : String(value);
}

function listText<Item>(items: readonly Item[], depth: number, show: (item: Item, at: number) => string): string {
  let text = '';
  for (const [at, item] of items.entries()) {
    text += at > 0 ? ', ' : '';
    if (depth >= DEEPEST_LIST || text.length > LONGEST_TEXT / 2) return `${text}…`;
    text += show(item, at);
  }
  return text;
}
