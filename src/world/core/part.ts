import type { Form, GameObject } from './objects';
import type { World } from './world';

interface Holder {
  readonly parts: Map<string, unknown>;
}

/**
 * A piece of the engine's state, made on first use. Each file of a subject declares its own, and saves hold them all
 * with no further code. The name and the shape are therefore part of the save format: a part may gain optional
 * fields, and any other change needs a new name or a migration.
 *
 * Its value may be made of primitives, arrays, Maps, Sets, plain objects, game objects and Papyrus values.
 */
export class Part<Owner extends Holder, State> {
  private readonly name: string;
  private readonly create: (owner: Owner) => State;

  constructor(name: string, create: (owner: Owner) => State) {
    this.name = name;
    this.create = create;
  }

  of(owner: Owner): State {
    if (!owner.parts.has(this.name)) owner.parts.set(this.name, this.create(owner));
    return owner.parts.get(this.name) as State;
  }

  /** Undefined if it has never been used. */
  peek(owner: Owner): State | undefined {
    return owner.parts.get(this.name) as State | undefined;
  }

  set(owner: Owner, state: State): void {
    owner.parts.set(this.name, state);
  }

  /** It starts afresh at its next use. */
  clear(owner: Owner): void {
    owner.parts.delete(this.name);
  }
}

export type WorldPart<State> = Part<World, State>;
export type ObjectPart<State> = Part<GameObject, State>;

/** A saved Set or Map of forms, less the null that stands for those whose plugin is gone. */
export function surviving<Forms extends Set<Form> | Map<Form, unknown>>(forms: Forms): Forms {
  (forms as Set<unknown>).delete(null);
  return forms;
}

export function include<Item>(set: Set<Item>, item: Item, isIncluded: boolean): void {
  if (isIncluded) set.add(item);
  else set.delete(item);
}
