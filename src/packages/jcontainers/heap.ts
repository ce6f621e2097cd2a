// Who holds each container, and when it is freed. As in JContainers, a container is held by other containers, by
// `JValue.retain`, and for a while by a queue that it joins whenever it has no other holder. A script's Int is no
// holder. The queue is swept every two seconds; here the sweeps that are due run just before the next call, so that no
// timer keeps a test's clock going.

import type { WorldPart } from '../../world/core/part';
import { Part } from '../../world/core/part';
import type { World } from '../../world/core/world';
import { checkArraySize } from '../../world/scripting/arrays';
import {
  type Container,
  containerIn,
  type Item,
  indexOf,
  type Key,
  type Kind,
  kindFor,
  placeFor,
  rankOf,
} from './containers';

const SECONDS_PER_SWEEP = 2;
const SWEEPS_OF_GRACE = 5;
const FREED_REMEMBERED = 10_000;
/** In instructions, against the limit on endless loops. They keep such a loop's memory well under a gigabyte. */
const CONTAINER_COST = 2000;
const ITEM_COST = 100;
const MOVES_PER_INSTRUCTION = 4;
/** A JavaScript call cannot take a whole large array as its arguments. */
const MOST_ARGUMENTS = 10_000;

interface HeapState {
  lastId: number;
  readonly live: Map<number, Container>;
  /** The sweep at which the queue lets go of each container. */
  readonly queue: Map<Container, number>;
  sweeps: number;
  /** What became of the latest public containers that were freed, by id. */
  readonly freed: Map<number, string>;
  /** JDB's map, which is never freed. */
  root?: Container;
}

const HEAP: WorldPart<HeapState> = new Part('JContainers', () => ({
  lastId: 0,
  live: new Map(),
  queue: new Map(),
  sweeps: 0,
  freed: new Map(),
}));

/** A world's containers, for the length of one call. */
export class Heap {
  readonly world: World;
  private readonly state: HeapState;
  private origin: string | undefined = undefined;

  constructor(world: World) {
    this.world = world;
    this.state = HEAP.of(world);
    this.sweep(Math.floor(world.machine.clock.seconds('real') / SECONDS_PER_SWEEP));
  }

  get root(): Container {
    this.state.root ??= this.create('JMap');
    return this.state.root;
  }

  /** The caller must put it in another container, or give a script its `idOf`. */
  create(kind: Kind, items: readonly Item[] = [], keys: readonly Key[] = []): Container {
    checkArraySize(this.world, items.length);
    this.world.machine.overhead += CONTAINER_COST;
    this.origin ??= this.describeCall();
    const container: Container = {
      id: ++this.state.lastId,
      kind,
      items: [],
      keys: [...keys],
      ranks: keys.map(rankOf),
      isPublic: false,
      holders: 0,
      retains: 0,
      tag: '',
      origin: this.origin,
    };
    this.state.live.set(container.id, container);
    this.splice(container, 0, 0, items);
    return container;
  }

  idOf(container: Container | undefined): number {
    if (container && !container.isPublic) {
      container.isPublic = true;
      this.enqueueIfLoose(container);
    }
    return container?.id ?? 0;
  }

  /** For a script that asks whether a container still exists. */
  peek(id: number): Container | undefined {
    return this.state.live.get(id);
  }

  /** The game says nothing in the Papyrus log of an id that is no good, and goes on as if it were 0. */
  find(id: number, kind?: Kind): Container | undefined {
    const container = this.peek(id);
    if (id === 0 || (container && (!kind || container.kind === kind))) return container;
    if (container) this.report('warning', `object ${id} is a ${container.kind}, not a ${kind}`);
    else if (id < 0 || id > this.state.lastId) this.report('warning', `${id} is not the id of any object`);
    else {
      this.report(
        'error',
        `object ${id}${this.state.freed.get(id) ?? ' was freed'}. JContainers frees an object about ten seconds after nothing holds it, in the game too, and an Int variable does not hold it: call JValue.retain, or keep it in JDB or in an object that is held`,
      );
    }
    return undefined;
  }

  report(severity: 'warning' | 'error', message: string): void {
    const { machine, call } = this.world;
    machine.report(severity, `${call.code.fullName}: ${message}`, [call.stack]);
  }

  /** For work that visits every item. */
  itemsOf(container: Container | undefined): readonly Item[] {
    const items = container?.items ?? [];
    this.world.machine.overhead += items.length * 8;
    return items;
  }

  /** Replaces some items, and leaves the keys alone. */
  splice({ items }: Container, start: number, count: number, added: readonly Item[]): void {
    if (added.length > count) checkArraySize(this.world, added.length);
    this.chargeFor(added.length, items.length - start);
    for (const item of added) if (item.type === 'Obj') item.value.holders++;
    const removed = items.splice(start, count);
    for (let at = 0; at < added.length; at += MOST_ARGUMENTS) {
      items.splice(start + at, 0, ...added.slice(at, at + MOST_ARGUMENTS));
    }
    for (const item of removed) this.letGo(item);
  }

  /** A map gains the key if it lacks it. False if the container cannot have that key. */
  put(container: Container, key: Key, item: Item): boolean {
    const known = indexOf(container, key);
    if (known === undefined && container.kind !== kindFor(key)) return false;
    if (item.type === 'Obj') item.value.holders++;
    if (known !== undefined) {
      this.letGo(container.items[known]);
      container.items[known] = item;
      return true;
    }
    const rank = rankOf(key);
    const at = placeFor(container, rank);
    this.chargeFor(1, 3 * (container.items.length - at));
    container.items.splice(at, 0, item);
    container.keys.splice(at, 0, key);
    container.ranks.splice(at, 0, rank);
    return true;
  }

  remove(container: Container | undefined, key: Key | undefined): boolean {
    const at = container && key !== undefined ? indexOf(container, key) : undefined;
    if (container && at !== undefined) this.erase(container, at, 1);
    return at !== undefined;
  }

  erase(container: Container, start = 0, count: number = container.items.length): void {
    this.chargeFor(0, container.items.length - start);
    container.keys.splice(start, count);
    container.ranks.splice(start, count);
    for (const item of container.items.splice(start, count)) this.letGo(item);
  }

  retain(container: Container, tag: string): void {
    container.retains++;
    container.tag = tag;
    this.hurry(container);
  }

  release(container: Container, times = 1): void {
    if (container.retains === 0) return;
    container.retains -= times;
    this.enqueueIfLoose(container);
  }

  all(): Container[] {
    this.world.machine.overhead += this.state.live.size * 8;
    return [...this.state.live.values()];
  }

  /** The queue lets go of it at the next sweep. */
  hurry(container: Container): void {
    if (this.state.queue.has(container)) this.state.queue.set(container, this.state.sweeps + 1);
  }

  /** Drops the keys whose plugin is gone, sorts the rest by their new ids, and frees containers that only hold each other. */
  recoverFromLoad(): void {
    const { live, queue, root } = this.state;
    for (const map of live.values()) {
      if (map.kind !== 'JFormMap') continue;
      const [keys, items] = [map.keys.splice(0), map.items.splice(0)];
      map.ranks.length = 0;
      for (const [at, key] of keys.entries()) {
        if (key) this.put(map, key, items[at] as Item);
        this.letGo(items[at]);
      }
    }
    const reached = new Set([...live.values()].filter((one) => one.retains > 0 || queue.has(one) || one === root));
    for (const { items } of reached) for (const item of items) if (item.type === 'Obj') reached.add(item.value);
    for (const container of live.values()) if (!reached.has(container)) this.erase(container);
  }

  private chargeFor(added: number, moved: number): void {
    this.world.machine.overhead += added * ITEM_COST + Math.ceil(moved / MOVES_PER_INSTRUCTION);
  }

  private letGo(item: Item | undefined): void {
    const container = containerIn(item);
    if (!container) return;
    container.holders--;
    this.enqueueIfLoose(container);
  }

  private isLoose(container: Container): boolean {
    return container.holders === 0 && container.retains === 0 && container !== this.state.root;
  }

  private enqueueIfLoose(container: Container): void {
    const { queue, sweeps } = this.state;
    if (!this.isLoose(container) || queue.has(container)) return;
    queue.set(container, sweeps + (container.isPublic ? SWEEPS_OF_GRACE : 1));
  }

  private sweep(last: number): void {
    const { state } = this;
    while (state.sweeps < last && state.queue.size > 0) {
      state.sweeps++;
      for (const [container, due] of state.queue) {
        if (due > state.sweeps) continue;
        state.queue.delete(container);
        if (this.isLoose(container)) this.free(container);
      }
    }
    state.sweeps = last;
  }

  private free(container: Container): void {
    const { live, freed, sweeps } = this.state;
    const { id, kind, origin } = container;
    live.delete(id);
    this.erase(container);
    if (!container.isPublic) return;
    freed.set(id, `, a ${kind} from ${origin}, was freed ${sweeps * SECONDS_PER_SWEEP} seconds into the game`);
    if (freed.size <= 2 * FREED_REMEMBERED) return;
    for (const old of [...freed.keys()].slice(0, FREED_REMEMBERED)) freed.delete(old);
  }

  private describeCall(): string {
    const { code, stack } = this.world.call;
    const caller = stack.frames.at(-2);
    const line = caller?.code.lines[caller.pc - 1];
    return `${code.fullName}${caller ? ` in ${caller.code.fullName}` : ''}${line ? `, line ${line}` : ''}`;
  }
}
