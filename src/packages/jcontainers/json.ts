// JContainers' JSON. A form is text that starts `__formData|`. A container that is met again is `__reference|` and the
// path to where it was first met, breadth first. `__metaInfo` marks an object whose keys are forms or Ints.

import type { Node } from 'jsonc-parser';
import { type JsonFault, parseJsonTree } from '../../text/json-tree';
import { ScriptError } from '../../vm/natives';
import { type Container, containerIn, type Item, type Key, type Kind, NONE, objectItem } from './containers';
import { FORM_PREFIX, idToText, textToForm } from './form-text';
import type { Heap } from './heap';
import { findSlot, intKey, stepText } from './paths';

const REFERENCE_PREFIX = '__reference|';
const META_INFO = '__metaInfo';
/** Files of early versions mark a JFormMap with this key. */
const OLD_META_INFO = '__formData';
const DEEPEST_WRITTEN = 1000;

function membersOf({ children = [] }: Node): Map<string, Node> {
  return new Map(children.map((pair) => [pair.children?.[0]?.value, pair.children?.[1] as Node]));
}

/** Undefined for a type that JContainers does not know. It takes the marks out of the members. */
function takeKind(members: Map<string, Node>): Kind | undefined {
  const mark = members.get(META_INFO) ?? members.get(OLD_META_INFO);
  members.delete(META_INFO);
  members.delete(OLD_META_INFO);
  if (mark?.type !== 'object') return mark?.type === 'null' ? 'JFormMap' : 'JMap';
  const name: unknown = membersOf(mark).get('typeName')?.value;
  return name === 'JFormMap' || name === 'JIntMap' ? name : undefined;
}

class JsonReader {
  private readonly heap: Heap;
  private readonly text: string;
  private readonly references: { readonly holder: Container; readonly key: Key; readonly path: string }[] = [];

  constructor(heap: Heap, text: string) {
    this.heap = heap;
    this.text = text;
  }

  read(tree: Node): Container | undefined {
    const root = this.container(tree);
    for (const { holder, key, path } of this.references.sort(
      (a, b) => Number(a.path > b.path) - Number(a.path < b.path),
    )) {
      const target = path === '' ? root : containerIn(findSlot(this.heap, root, path)?.item);
      if (target) this.heap.put(holder, key, objectItem(target));
    }
    return root;
  }

  private container(node: Node): Container | undefined {
    const { heap } = this;
    if (node.type === 'array') {
      const array = heap.create('JArray');
      heap.splice(array, 0, 0, node.children?.map((child, at) => this.item(child, array, at)) ?? []);
      return array;
    }
    const members = membersOf(node);
    const kind = takeKind(members);
    if (!kind) return undefined;
    const map = heap.create(kind);
    for (const [name, child] of members) {
      const key = kind === 'JMap' ? name : kind === 'JIntMap' ? intKey(name) : textToForm(heap.world, name);
      if (key !== undefined) heap.put(map, key, this.item(child, map, key));
    }
    return map;
  }

  private item(node: Node, holder: Container, key: Key): Item {
    const { type, value, offset, length } = node;
    if (type === 'array' || type === 'object') return objectItem(this.container(node));
    if (type === 'boolean') return { type: 'Int', value: Number(value) };
    if (type === 'number') {
      const isInt = /^-?\d+$/.test(this.text.slice(offset, offset + length));
      return isInt ? { type: 'Int', value: value | 0 } : { type: 'Flt', value: Math.fround(value) };
    }
    if (typeof value !== 'string') return NONE;
    if (value.startsWith(FORM_PREFIX)) return { type: 'Form', value: textToForm(this.heap.world, value) ?? null };
    if (!value.startsWith(REFERENCE_PREFIX)) return { type: 'Str', value };
    this.references.push({ holder, key, path: value.slice(REFERENCE_PREFIX.length) });
    return NONE;
  }
}

/** JContainers' parser is strict: it takes no comment and no comma before a closing bracket. */
export function fromJson(heap: Heap, text: string): Container | JsonFault {
  const tree = parseJsonTree(text, { comments: false, trailingCommas: false, looseEscapes: false });
  if ('cause' in tree) return tree;
  const fault = (cause: string): JsonFault => ({ start: tree.offset, end: tree.offset + tree.length, cause });
  if (tree.type !== 'array' && tree.type !== 'object') return fault('it must be an object in braces or an array');
  return new JsonReader(heap, text).read(tree) ?? fault(`its ${META_INFO} must name JFormMap or JIntMap`);
}

/** With 17 digits, and always so that it is read back as a Float. */
function floatText(value: number): string {
  if (!Number.isFinite(value)) return 'null';
  const text = value.toPrecision(17).replace(/(\.\d*?)0*(?=e|$)/, '$1');
  return text.includes('e') ? text.replace('.e', 'e').replace('+', '') : text.replace(/\.$|(?<=^-?\d+)$/, '.0');
}

/** Where each container is written in full: its holder, its index there, and its path from the root. */
type Homes = Map<Container, { readonly holder?: Container; readonly at?: number; readonly path: string }>;

function homesWithin(heap: Heap, root: Container): Homes {
  const homes: Homes = new Map([[root, { path: '' }]]);
  for (const [holder, { path }] of homes) {
    for (const [at, item] of heap.itemsOf(holder).entries()) {
      if (item.type !== 'Obj' || homes.has(item.value)) continue;
      homes.set(item.value, { holder, at, path: path + stepText(heap.world, holder.keys[at] ?? at) });
    }
  }
  return homes;
}

export function toJson(heap: Heap, root: Container): string {
  const homes = homesWithin(heap, root);
  const keyText = (key: Key): string =>
    JSON.stringify(typeof key === 'object' ? idToText(heap.world, key.id) : String(key));
  const itemText = (item: Item, holder: Container, at: number, depth: number): string => {
    if (item.type === 'Flt') return floatText(item.value);
    if (item.type === 'Form') return JSON.stringify(idToText(heap.world, item.value?.id ?? 0));
    if (item.type !== 'Obj') return JSON.stringify(item.value);
    const home = homes.get(item.value);
    const isHome = home?.holder === holder && home.at === at;
    return isHome ? containerText(item.value, depth + 1) : JSON.stringify(REFERENCE_PREFIX + home?.path);
  };
  const containerText = (container: Container, depth: number): string => {
    if (depth > DEEPEST_WRITTEN) throw new ScriptError(`Cannot write objects nested more than ${DEEPEST_WRITTEN} deep`);
    const { kind, items, keys } = container;
    const outer = `\n${'  '.repeat(depth)}`;
    const lines = items.map((item, at) => {
      const key = keys[at];
      return (key === undefined ? '' : `${keyText(key)}: `) + itemText(item, container, at, depth);
    });
    if (kind === 'JFormMap' || kind === 'JIntMap') {
      lines.unshift(`"${META_INFO}": {${outer}    "typeName": "${kind}"${outer}  }`);
    }
    const body = lines.length === 0 ? '' : `${outer}  ${lines.join(`,${outer}  `)}${outer}`;
    heap.world.machine.overhead += body.length;
    return kind === 'JArray' ? `[${body}]` : `{${body}}`;
  };
  return containerText(root, 0);
}
