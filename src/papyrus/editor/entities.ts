import { Reporter } from '../../text/reporter';
import type { SourceFile } from '../../text/source-file';
import type { Local } from '../semantics/checked';
import { Context } from '../semantics/context';
import { ImportedScript } from '../semantics/imported-script';
import type { Entity } from '../semantics/observer';
import type { Script } from '../semantics/script';
import { resolveType } from '../semantics/type-names';
import type { FunctionNode, Word } from '../syntax/tree';

export function scriptEntity(script: Script): Entity {
  return { kind: 'script', node: script.header, owner: script };
}

export function localEntity(local: Local, fn: FunctionNode, owner: Script): Entity {
  const parameter = fn.parameters.find((node) => node === local.word);
  return parameter
    ? { kind: 'parameter', node: parameter, owner, fn }
    : { kind: 'local', node: local.word, owner, local };
}

function stateOf(script: Script, key: string): Word | undefined {
  return script.whole.node.states.find(({ name }) => name.key === key);
}

/** The declarations of a function or a state in some scripts, in their order. */
export function versionsIn(scripts: readonly Script[], kind: Entity['kind'], key: string): Entity[] {
  return scripts.flatMap((owner): Entity[] => {
    if (kind === 'function') {
      const node = owner.findFunction(key);
      return node ? [{ kind, node, owner }] : [];
    }
    const node = kind === 'state' ? stateOf(owner, key) : undefined;
    return node ? [{ kind: 'state', node, owner }] : [];
  });
}

/** The nearest declaration of a name in some scripts. */
export function memberIn(scripts: readonly Script[], kind: Entity['kind'], key: string): Entity | undefined {
  if (kind !== 'property') return versionsIn(scripts, kind, key)[0];
  const owner = scripts.find((script) => script.findProperty(key));
  const node = owner?.findProperty(key);
  return owner && node && { kind, node, owner };
}

/** A script and its ancestors. If one of those is missing, the root is still known to be among them. */
export function knownAncestry(context: Context, key: string): readonly Script[] {
  const { scripts, missing } = context.lineageOf(key);
  const { rootScript } = context.game.rules;
  const root = missing && rootScript ? context.script(rootScript.toLowerCase()) : undefined;
  return root ? [...scripts, root] : scripts;
}

/** The script or the struct that is the type of an entity, of its elements or of its result. */
export function typeEntityOf(context: Context, entity: Entity): Entity | undefined {
  if (entity.kind === 'script' || entity.kind === 'struct') return entity;
  const node =
    entity.kind === 'function' ? entity.node.returnType : 'type' in entity.node ? entity.node.type : undefined;
  const declared =
    entity.kind === 'local' ? entity.local.type : node && resolveType(quietCopyOf(context), node, entity.owner, node);
  const type = declared?.element ?? declared;
  const struct = type?.kind === 'struct' ? context.struct(type) : undefined;
  const script = type?.kind === 'object' ? context.script(type.name) : undefined;
  return struct ? { kind: 'struct', ...struct } : script && scriptEntity(script);
}

/** For questions whose errors are not the script's. */
export function quietCopyOf({ library, self, reporter }: Context): Context {
  return new Context(library, self, new Reporter(reporter.source), undefined);
}

/** The declarations that a function or a state replaces, nearest first. */
export function overriddenBy(context: Context, entity: Entity): Entity[] {
  const { kind, node, owner } = located(entity);
  return versionsIn(knownAncestry(context, owner.key), kind, node.name.key).filter(
    (version) => located(version).node !== node,
  );
}

/** The first declaration of the name: the one that every override must keep in step with. */
export function originOf(context: Context, entity: Entity): Entity {
  const { kind, node, owner } = entity;
  if (kind !== 'function' && kind !== 'state') return entity;
  return versionsIn(knownAncestry(context, owner.key), kind, node.name.key).at(-1) ?? entity;
}

/** Whether no other script can name it. */
export function isConfined(entity: Entity): boolean {
  const { kind, owner } = entity;
  // Only the empty state's parameters can be named in a call.
  if (kind === 'parameter')
    return owner instanceof ImportedScript ? false : owner.findFunction(entity.fn.name.key) !== entity.fn;
  return kind === 'local' || kind === 'variable' || kind === 'guard' || kind === 'group';
}

/** The same from whichever script the entity is seen, and shared by a function and its overrides. */
export function identityOf(context: Context, entity: Entity): string {
  const { kind, node, owner } = originOf(context, entity);
  let holder = '';
  if (entity.kind === 'member') holder = entity.struct.name.key;
  else if (entity.kind === 'parameter') holder = isConfined(entity) ? String(node.start) : entity.fn.name.key;
  else if (entity.kind === 'local') holder = String(node.start);
  return `${kind} ${owner.key} ${holder} ${node.name.key}`;
}

/** An import's functions and properties are parsed out of context. This gives one its true offsets and its doc comment. */
export function located(entity: Entity): Entity {
  const { owner } = entity;
  if (!(owner instanceof ImportedScript)) return entity;
  const { key } = entity.node.name;
  if (entity.kind === 'function') {
    const isInState = owner.whole.node.states.some(({ functions }) => functions.includes(entity.node));
    return isInState ? entity : { ...entity, node: owner.whole.findFunction(key) ?? entity.node };
  }
  if (entity.kind === 'property') return { ...entity, node: owner.whole.findProperty(key) ?? entity.node };
  if (entity.kind !== 'parameter') return entity;
  const fn = owner.whole.findFunction(entity.fn.name.key) ?? entity.fn;
  return { ...entity, fn, node: fn.parameters.find(({ name }) => name.key === key) ?? entity.node };
}

export function sourceOf(context: Context, script: Script): SourceFile {
  return script instanceof ImportedScript ? script.source : context.reporter.source;
}

/** A name without its namespaces. */
export function lastPart(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}
