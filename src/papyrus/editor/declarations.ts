import type { Analysis } from '../compiler';
import type { Context } from '../semantics/context';
import type { Entity } from '../semantics/observer';
import type { Script } from '../semantics/script';
import { functionsOf } from '../semantics/walk';
import type { FunctionNode, Word } from '../syntax/tree';
import { localEntity, scriptEntity } from './entities';
import type { Recorder } from './recorder';

/** Everything that a script declares outside its functions, less the accessors of its properties. */
export function membersOf(owner: Script): Entity[] {
  const { node: script } = owner.whole;
  const functions = [...script.functions, ...script.states.flatMap((state) => state.functions)];
  return [
    ...script.structs.flatMap((struct): Entity[] => [
      { kind: 'struct', node: struct, owner },
      ...struct.members.map((node): Entity => ({ kind: 'member', node, owner, struct })),
    ]),
    ...script.variables.map((node): Entity => ({ kind: 'variable', node, owner })),
    ...script.guards.map((node): Entity => ({ kind: 'guard', node, owner })),
    ...script.groups.map((node): Entity => ({ kind: 'group', node, owner })),
    ...script.properties.map((node): Entity => ({ kind: 'property', node, owner })),
    ...script.customEvents.map((node): Entity => ({ kind: 'customEvent', node, owner })),
    ...script.states.map((node): Entity => ({ kind: 'state', node, owner })),
    ...functions.map((node): Entity => ({ kind: 'function', node, owner })),
  ];
}

/** Notes the names that the checker has no need to resolve: those that are declared, and those of the heading. */
export function noteDeclarations({ context, script }: Analysis, recorder: Recorder): void {
  const { self } = context;
  const declare = (entity: Entity): void => recorder.note(entity.node, entity, 'declaration');
  declare(scriptEntity(self));
  for (const word of self.parent ? [self.parent, ...self.node.imports] : self.node.imports) {
    recorder.noteType(word, context.objectType(word.name.key));
  }
  for (const entity of membersOf(self)) {
    if (entity.kind === 'function' && entity.node.sender)
      noteHandler(context, entity.node, entity.node.sender, recorder);
    else declare(entity);
  }
  for (const { node, parameters, locals } of functionsOf(script)) {
    for (const local of [...parameters, ...locals]) declare(localEntity(local, node, self));
  }
}

/** `Event Sender.Name` declares no name of its own: it uses the sender's. */
function noteHandler(context: Context, handler: FunctionNode, sender: Word, recorder: Recorder): void {
  const { key } = handler.name;
  recorder.noteType(sender, context.objectType(sender.name.key));
  for (const owner of context.lineageOf(sender.name.key).scripts) {
    const [custom, event] = [owner.whole.customEvents.get(key), owner.findFunction(key)];
    if (custom) recorder.note(handler, { kind: 'customEvent', node: custom, owner });
    else if (event) recorder.note(handler, { kind: 'function', node: event, owner });
  }
}
