import type { GameObject } from './objects';
import type { World } from './world';

interface Holder {
  readonly parts: Map<string, unknown>;
}

/**
 * A piece of the engine's state, made on first use. Each file of natives declares its own, and saves hold them all
 * with no further code. The name and the shape are therefore part of the save format: a part may gain optional
 * fields, and any other change needs a new name or a migration.
 *
 * Its value may be made of primitives, arrays, Maps, Sets, plain objects, game objects and Papyrus values.
 */
export class Part<Owner extends Holder, Content> {
  private readonly name: string;
  private readonly create: (owner: Owner) => Content;

  constructor(name: string, create: (owner: Owner) => Content) {
    this.name = name;
    this.create = create;
  }

  of(owner: Owner): Content {
    if (!owner.parts.has(this.name)) owner.parts.set(this.name, this.create(owner));
    return owner.parts.get(this.name) as Content;
  }

  /** Undefined if it has never been used. */
  peek(owner: Owner): Content | undefined {
    return owner.parts.get(this.name) as Content | undefined;
  }

  set(owner: Owner, content: Content): void {
    owner.parts.set(this.name, content);
  }

  /** It starts afresh at its next use. */
  clear(owner: Owner): void {
    owner.parts.delete(this.name);
  }
}

export type WorldPart<Content> = Part<World, Content>;
export type ObjectPart<Content> = Part<GameObject, Content>;
